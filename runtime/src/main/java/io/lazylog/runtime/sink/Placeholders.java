package io.lazylog.runtime.sink;

import io.lazylog.runtime.library.Libraries;
import io.lazylog.runtime.logger.LoggingLibrary;
import io.lazylog.runtime.logger.SetUpProperty;
import io.lazylog.runtime.support.Streams;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the system properties that the configurations of the logging libraries refer to. */
final class Placeholders {
  private static final Pattern REFERENCE = Pattern.compile("\\$\\{(?:sys:)?([\\w.-]+)(?:}|:-)");
  private static final int MAX_BYTES = 1 << 20;

  private Placeholders() {}

  static List<SetUpProperty> visibleTo(ClassLoader loader) {
    List<SetUpProperty> used = new ArrayList<>();
    for (LoggingLibrary library : Libraries.ALL) {
      List<String> files = new ArrayList<>(library.configurationFiles());
      List<SetUpProperty> properties = library.setUpProperties();
      for (SetUpProperty property : properties) {
        String value = System.getProperty(property.name);
        if (value != null) {
          files.add(value.replaceFirst("^(file|classpath):", ""));
        }
      }
      for (String file : files) {
        for (Matcher reference = REFERENCE.matcher(textOf(file, loader)); reference.find(); ) {
          used.addAll(SetUpProperty.readBy(properties.get(0).readBy, reference.group(1)));
        }
      }
    }
    return used;
  }

  private static String textOf(String name, ClassLoader loader) {
    try (InputStream in =
        new File(name).isFile() ? new FileInputStream(name) : loader.getResourceAsStream(name)) {
      return in == null ? "" : new String(Streams.read(in, MAX_BYTES), StandardCharsets.ISO_8859_1);
    } catch (IOException | RuntimeException unreadable) {
      return "";
    }
  }
}
