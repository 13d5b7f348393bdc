package io.lazylog.weaver.scope;

import java.io.DataInputStream;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/** The jar that lazylog runs from, read directly, whatever precedes it on the class path. */
public final class AgentJar {
  private static @Nullable JarFile jar;

  private AgentJar() {}

  public static URL location() {
    return AgentJar.class.getProtectionDomain().getCodeSource().getLocation();
  }

  public static boolean has(String entryName) {
    try {
      return jar().getEntry(entryName) != null;
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Null if there is no such entry. */
  public static byte @Nullable [] read(String entryName) throws IOException {
    JarFile file = jar();
    ZipEntry entry = file.getEntry(entryName);
    if (entry == null) {
      return null;
    }
    byte[] bytes = new byte[(int) entry.getSize()];
    try (DataInputStream in = new DataInputStream(file.getInputStream(entry))) {
      in.readFully(bytes);
    }
    return bytes;
  }

  public static List<String> entryNames() throws IOException {
    List<String> names = new ArrayList<>();
    for (JarEntry entry : Collections.list(jar().entries())) {
      names.add(entry.getName());
    }
    return names;
  }

  private static synchronized JarFile jar() throws IOException {
    if (jar == null) {
      URL location = location();
      File file;
      try {
        file = new File(location.toURI());
      } catch (URISyntaxException unescaped) {
        file = new File(location.getPath());
      }
      jar = new JarFile(file, false);
    }
    return jar;
  }
}
