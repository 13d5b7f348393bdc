package io.lazylog.agent.scan;

import io.lazylog.runtime.support.Streams;
import io.lazylog.weaver.config.AopSource;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file in a directory or an archive. */
public final class InputFile extends AopSource {
  static final long MAX_NESTED_ARCHIVE_BYTES = 512L << 20;

  /** Opens the file anew. */
  public interface Opener {
    InputStream open() throws IOException;
  }

  public final String name;
  private final Opener opener;

  public InputFile(String name, Opener opener) {
    super(name);
    this.name = name;
    this.opener = opener;
  }

  @Override
  public InputStream open() throws IOException {
    return opener.open();
  }

  public static boolean isArchive(String name) {
    return name.endsWith(".jar") || name.endsWith(".war") || name.endsWith(".ear");
  }

  /** Unpacks a nested archive, and returns its size. */
  public long copyTo(Path copy) throws IOException {
    try (InputStream in = open();
        OutputStream out = Files.newOutputStream(copy)) {
      byte[] buffer = new byte[1 << 16];
      long size = 0;
      for (int count; (count = in.read(buffer)) >= 0; out.write(buffer, 0, count)) {
        size += count;
        if (size > MAX_NESTED_ARCHIVE_BYTES) {
          throw new Streams.TooLarge(MAX_NESTED_ARCHIVE_BYTES);
        }
      }
      return size;
    }
  }
}
