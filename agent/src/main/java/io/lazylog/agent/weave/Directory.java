package io.lazylog.agent.weave;

import io.lazylog.agent.scan.InputFile;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A directory. Links are followed, and files keep their times and permissions. */
final class Directory implements Container {
  private final Path root;
  private final List<Entry> entries = new ArrayList<>();

  Directory(Path root) throws IOException {
    this.root = root;
    try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      files
          .skip(1)
          .sorted()
          .forEach(
              file ->
                  entries.add(
                      new Entry(
                          root.relativize(file).toString().replace(File.separatorChar, '/')
                              + (Files.isDirectory(file) ? "/" : ""),
                          new InputFile(file.toString(), () -> Files.newInputStream(file)))));
    }
  }

  static void copyPermissions(Path from, Path to) throws IOException {
    if (Files.getFileAttributeView(from, PosixFileAttributeView.class) != null
        && Files.getFileAttributeView(to, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
    }
  }

  @Override
  public List<Entry> entries() {
    return entries;
  }

  @Override
  public boolean isSigned() {
    return false;
  }

  @Override
  public void write(Path target) throws IOException {
    Files.createDirectory(target);
    for (Entry entry : entries) {
      Path from = root.resolve(entry.name);
      Path to = target.resolve(entry.name);
      if (entry.name.endsWith("/")) {
        Files.createDirectory(to);
      } else if (entry.replacement != null) {
        try (InputStream in = entry.replacement.open()) {
          Files.copy(in, to);
        }
        if (Files.exists(from)) {
          Files.setLastModifiedTime(to, Files.getLastModifiedTime(from));
          copyPermissions(from, to);
        }
      } else if (Files.exists(from)) {
        Files.copy(from, to, StandardCopyOption.COPY_ATTRIBUTES);
      } else {
        Files.copy(from, to, LinkOption.NOFOLLOW_LINKS);
      }
    }
  }

  @Override
  public void close() {}
}
