package io.lazylog.agent.weave;

import io.lazylog.agent.scan.InputFile;
import io.lazylog.runtime.support.Streams;
import io.lazylog.weaver.classfile.LoaderSource;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** A file of a directory or an archive, and what is to stand in its place. */
final class Entry {
  /** From the root, with {@code /}. A directory's ends in one. */
  final String name;

  final InputFile original;

  /** Null while it stays as it is. */
  InputFile.@Nullable Opener replacement;

  Entry(String name, InputFile original) {
    this.name = name;
    this.original = original;
  }

  byte[] read() throws IOException {
    try (InputStream in = original.open()) {
      return Streams.read(in, LoaderSource.MAX_CLASS_BYTES);
    }
  }

  void replaceWith(byte @Nullable [] bytes) {
    replacement = bytes == null ? null : () -> new ByteArrayInputStream(bytes);
  }
}
