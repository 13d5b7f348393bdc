package io.lazylog.it.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** File chores without checked exceptions. */
public final class Io {
  private Io() {}

  public static <T> T get(Callable<T> action) {
    try {
      return action.call();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  public static Path write(Path file, String text) {
    return write(file, text.getBytes(UTF_8));
  }

  public static Path write(Path file, byte[] bytes) {
    get(() -> Files.createDirectories(file.getParent()));
    return get(() -> Files.write(file, bytes));
  }

  public static String read(Path file) {
    return new String(bytes(file), UTF_8);
  }

  public static byte[] bytes(Path file) {
    return get(() -> Files.readAllBytes(file));
  }

  public static JsonNode json(String text) {
    return get(() -> new ObjectMapper().readTree(text));
  }

  public static List<Path> filesUnder(Path directory) {
    try (Stream<Path> paths = get(() -> Files.walk(directory))) {
      return paths.filter(Files::isRegularFile).sorted().toList();
    }
  }

  /** The files under a directory, by their path behind a prefix. */
  public static Map<String, byte[]> entries(String prefix, Path directory) {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    filesUnder(directory)
        .forEach(
            file ->
                entries.put(
                    prefix + directory.relativize(file).toString().replace('\\', '/'),
                    bytes(file)));
    return entries;
  }

  /** Nested jars are stored and directories listed, as Spring Boot's launcher needs. */
  public static Path zip(Path file, Map<String, byte[]> entries) {
    return get(
        () -> {
          Set<String> directories = new HashSet<>();
          try (ZipOutputStream out =
              new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            for (Map.Entry<String, byte[]> content : entries.entrySet()) {
              String name = content.getKey();
              for (int slash = name.indexOf('/');
                  slash >= 0;
                  slash = name.indexOf('/', slash + 1)) {
                if (directories.add(name.substring(0, slash + 1))) {
                  out.putNextEntry(new ZipEntry(name.substring(0, slash + 1)));
                }
              }
              out.putNextEntry(
                  name.endsWith(".jar") ? stored(name, content.getValue()) : new ZipEntry(name));
              out.write(content.getValue());
            }
          }
          return file;
        });
  }

  private static ZipEntry stored(String name, byte[] bytes) {
    CRC32 crc = new CRC32();
    crc.update(bytes);
    ZipEntry entry = new ZipEntry(name);
    entry.setMethod(ZipEntry.STORED);
    entry.setSize(bytes.length);
    entry.setCrc(crc.getValue());
    return entry;
  }
}
