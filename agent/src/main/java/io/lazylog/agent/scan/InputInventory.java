package io.lazylog.agent.scan;

import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.Streams;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.ClassSource;
import io.lazylog.weaver.classfile.ConstantPool;
import io.lazylog.weaver.classfile.LoaderSource;
import io.lazylog.weaver.config.AopSource;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Finds the class files and {@code aop.xml} files under some paths, within stated limits. */
final class InputInventory implements ClassSource, AutoCloseable {
  private static final int MAX_NESTING = 3;
  private static final int MAX_ENTRIES = 500_000;

  private static final long MAX_UNPACKED_BYTES = 4096L << 20;
  private static final Pattern CLASS_ROOT =
      Pattern.compile("^(?:(?:BOOT|WEB)-INF/classes/)?(?:META-INF/versions/(\\d{1,4})/)?");

  final List<InputFile> classFiles = new ArrayList<>();
  final List<AopSource> aopFiles = new ArrayList<>();

  private final ScanResult result;
  private final Map<String, InputFile> byClassName = new HashMap<>();
  private final List<ZipFile> openArchives = new ArrayList<>();
  private final LoaderSource jdk = new LoaderSource(ClassLoader.getSystemClassLoader());
  private final Set<String> aopPaths = AopSource.resourcePaths();
  private long unpackedBytes;
  private boolean hasRefused;

  /** Dotted. */
  @Nullable String firstMissing;

  InputInventory(ScanResult result) {
    this.result = result;
  }

  void add(Path path) {
    if (!Files.isDirectory(path)) {
      addFile(path, true);
      return;
    }
    List<Path> files = new ArrayList<>();
    try {
      Files.walkFileTree(
          path,
          EnumSet.of(FileVisitOption.FOLLOW_LINKS),
          Integer.MAX_VALUE,
          new SimpleFileVisitor<Path>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
              if (attributes.isRegularFile()) {
                files.add(file);
              }
              return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
              result.problem(file.toString(), "skipped: " + e);
              return FileVisitResult.CONTINUE;
            }
          });
    } catch (IOException e) {
      result.problem(path.toString(), "skipped: " + e);
    }
    files.stream().sorted().forEach(file -> addFile(file, false));
  }

  /** Null once the scan has unpacked all it may, which has then been said. */
  byte @Nullable [] readClass(InputFile file) throws IOException {
    if (unpackedBytes > MAX_UNPACKED_BYTES) {
      return null;
    }
    try (InputStream in = file.open()) {
      byte[] bytes = Streams.read(in, LoaderSource.MAX_CLASS_BYTES);
      spend(bytes.length);
      return bytes;
    } catch (Streams.TooLarge e) {
      unpackedBytes += LoaderSource.MAX_CLASS_BYTES;
      throw e;
    }
  }

  @Override
  public byte @Nullable [] read(String internalName) {
    InputFile file = byClassName.get(internalName);
    if (file == null) {
      byte[] ofJdk = jdk.read(internalName);
      // AspectJ also tries a simple name in each place where it could be.
      boolean isOfALibrary =
          internalName.matches("\\w+/.*")
              && !internalName.startsWith("io/lazylog/")
              && !ClassNames.isJdk(internalName);
      if (ofJdk == null && isOfALibrary && firstMissing == null) {
        firstMissing = ClassNames.dotted(internalName);
      }
      return ofJdk;
    }
    try (InputStream in = file.open()) {
      return Streams.read(in, LoaderSource.MAX_CLASS_BYTES);
    } catch (IOException saidWhenItIsScanned) {
      return null;
    }
  }

  boolean hasHitALimit() {
    return hasRefused || unpackedBytes > MAX_UNPACKED_BYTES;
  }

  List<String> classNames() {
    return byClassName.keySet().stream()
        .map(ClassNames::dotted)
        .sorted()
        .collect(Collectors.toList());
  }

  @Override
  public void close() {
    for (ZipFile archive : openArchives) {
      try {
        archive.close();
      } catch (IOException e) {
        Console.explain("cannot close " + archive.getName() + ": " + e);
      }
    }
  }

  private void addFile(Path path, boolean wasNamed) {
    String name = path.toString();
    InputFile file = new InputFile(name, () -> Files.newInputStream(path));
    if (name.endsWith(".class")) {
      classFiles.add(file);
      // The directory need not be a package root, so only the file knows its class.
      try (InputStream in = file.open()) {
        byClassName.putIfAbsent(
            new ConstantPool(Streams.read(in, LoaderSource.MAX_CLASS_BYTES)).className(), file);
      } catch (IOException | RuntimeException saidWhenItIsScanned) {
        // Nothing can refer to it.
      }
    } else if (aopPaths.stream().anyMatch(path::endsWith)) {
      aopFiles.add(file);
    } else if (wasNamed || InputFile.isArchive(name)) {
      try {
        addArchive(name, new ZipFile(path.toFile()), 0);
      } catch (IOException | IllegalArgumentException e) {
        result.problem(name, "skipped: not a readable archive: " + e.getMessage());
      }
    }
  }

  private void addArchive(String name, ZipFile archive, int nesting) {
    openArchives.add(archive);
    if (archive.size() > MAX_ENTRIES) {
      hasRefused = true;
      result.problem(name, "refused: more than the limit of " + MAX_ENTRIES + " entries");
      return;
    }
    Map<String, InputFile> classes = new LinkedHashMap<>();
    Map<String, Integer> versions = new HashMap<>();
    List<InputFile> nested = new ArrayList<>();
    for (ZipEntry entry : Collections.list(archive.entries())) {
      InputFile file =
          new InputFile(name + "!/" + entry.getName(), () -> archive.getInputStream(entry));
      Matcher root = CLASS_ROOT.matcher(entry.getName());
      String path = root.lookingAt() ? entry.getName().substring(root.end()) : entry.getName();
      int version = root.group(1) == null ? 0 : Integer.parseInt(root.group(1));
      if (path.endsWith(".class")
          && version <= runningVersion()
          && version >= versions.getOrDefault(path, 0)) {
        versions.put(path, version);
        classes.put(path.substring(0, path.length() - ".class".length()), file);
      } else if (aopPaths.contains(path)) {
        aopFiles.add(file);
      } else if (InputFile.isArchive(path)) {
        nested.add(file);
      }
    }
    classFiles.addAll(classes.values());
    classes.forEach(byClassName::putIfAbsent);
    nested.forEach(file -> addNested(file, nesting + 1));
  }

  private void addNested(InputFile file, int nesting) {
    if (nesting > MAX_NESTING) {
      hasRefused = true;
      result.problem(
          file.name, "refused: nested deeper than the limit of " + MAX_NESTING + " archives");
    } else if (unpackedBytes <= MAX_UNPACKED_BYTES) {
      try {
        addArchive(file.name, unpack(file), nesting);
      } catch (IOException | IllegalArgumentException e) {
        hasRefused |= e instanceof Streams.TooLarge;
        result.problem(
            file.name,
            (e instanceof Streams.TooLarge ? "refused: " : "skipped: not a readable archive: ")
                + e.getMessage());
      }
    }
  }

  /** Copies a nested archive to a file that is gone as soon as it is closed. */
  private ZipFile unpack(InputFile file) throws IOException {
    Path copy = Files.createTempFile("lazylog-scan", ".zip");
    try {
      spend(file.copyTo(copy));
      return new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
    } catch (IOException | RuntimeException e) {
      unpackedBytes += e instanceof Streams.TooLarge ? InputFile.MAX_NESTED_ARCHIVE_BYTES : 0;
      Files.deleteIfExists(copy);
      throw e;
    }
  }

  private void spend(long bytes) throws IOException {
    unpackedBytes += bytes;
    if (unpackedBytes > MAX_UNPACKED_BYTES) {
      throw new IOException(
          "this and all that follows is beyond the limit of "
              + (MAX_UNPACKED_BYTES >> 30)
              + " GB unpacked");
    }
  }

  /** A multi-release jar shows each JVM the classes for its version. */
  private static int runningVersion() {
    return (int) Double.parseDouble(System.getProperty("java.specification.version"));
  }
}
