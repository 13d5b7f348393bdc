package io.lazylog.it.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Packs a program as Spring Boot's executable jar. */
public final class BootJar {
  private BootJar() {}

  public static String starter(String name) {
    return "org.springframework.boot:spring-boot-starter-" + name + ":4.2.0";
  }

  public static Path of(Program program, String mainClass) {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    entries.put(
        "META-INF/MANIFEST.MF",
        ("Manifest-Version: 1.0\nMain-Class: org.springframework.boot.loader.launch.JarLauncher\nStart-Class: "
                + mainClass
                + "\n")
            .getBytes(UTF_8));
    try (java.nio.file.FileSystem loader =
        FileSystems.newFileSystem(
            Libraries.jar("org.springframework.boot:spring-boot-loader:4.2.0"))) {
      Io.entries("", loader.getPath("/")).forEach(entries::putIfAbsent);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    entries.putAll(Io.entries("BOOT-INF/classes/", program.classes()));
    program
        .libraries()
        .forEach(jar -> entries.put("BOOT-INF/lib/" + jar.getFileName(), Io.bytes(jar)));
    return Io.zip(Project.scratch("boot").resolve("app.jar"), entries);
  }
}
