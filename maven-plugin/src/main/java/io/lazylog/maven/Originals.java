package io.lazylog.maven;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashSet;
import java.util.Set;

/**
 * Remembers what each woven file was made from. A verdict depends on other classes and on the
 * options, so each build starts again from there, also for a class that was not compiled again.
 */
final class Originals {
  /** Holds each original under the digest of what it became. */
  private final Path store;

  Originals(Path store) {
    this.store = store;
  }

  /** Copies a file or a directory as it was before it was woven. */
  Path copyUnwoven(Path source, Path copy) throws IOException {
    FileTrees.delete(copy);
    for (Path file : FileTrees.filesIn(source)) {
      Path original = store.resolve(digest(file));
      Path target = copy.resolve(source.relativize(file));
      Files.createDirectories(requireNonNull(target.getParent()));
      Files.copy(Files.exists(original) ? original : file, target);
    }
    return copy;
  }

  /**
   * Puts the woven files in place. One that is right already keeps its time, so that nothing is
   * built again.
   */
  void install(Path unwoven, Path woven, Path target) throws IOException {
    Set<Path> needed = new HashSet<>();
    for (Path file : FileTrees.filesIn(woven)) {
      String digest = digest(file);
      Path original = unwoven.resolve(woven.relativize(file));
      Path current = target.resolve(woven.relativize(file));
      if (Files.exists(original) && !digest.equals(digest(original))) {
        needed.add(
            Files.copy(
                original,
                Files.createDirectories(store).resolve(digest),
                StandardCopyOption.REPLACE_EXISTING));
      }
      if (!Files.exists(current) || !digest.equals(digest(current))) {
        Files.createDirectories(requireNonNull(current.getParent()));
        try (OutputStream out = Files.newOutputStream(current)) {
          Files.copy(file, out);
        }
      }
    }
    for (Path stored : FileTrees.filesIn(store)) {
      if (!needed.contains(stored)) {
        Files.delete(stored);
      }
    }
  }

  static boolean differ(Path unwoven, Path woven) throws IOException {
    for (Path file : FileTrees.filesIn(unwoven)) {
      if (!digest(file).equals(digest(woven.resolve(unwoven.relativize(file))))) {
        return true;
      }
    }
    return false;
  }

  private static String digest(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      byte[] buffer = new byte[1 << 16];
      for (int count; (count = in.read(buffer)) >= 0; ) {
        digest.update(buffer, 0, count);
      }
      return new BigInteger(1, digest.digest()).toString(16);
    } catch (NoSuchAlgorithmException inEveryJdk) {
      throw new IllegalStateException(inEveryJdk);
    }
  }
}
