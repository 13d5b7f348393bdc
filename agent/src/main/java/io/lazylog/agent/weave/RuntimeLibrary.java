package io.lazylog.agent.weave;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.lazylog.agent.scan.InputFile;
import io.lazylog.weaver.scope.AgentJar;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Puts the run time among the libraries of a Spring Boot jar or a WAR, and into Boot's indexes. */
final class RuntimeLibrary {
  static final String NAME = "lazylog-runtime.jar";

  private RuntimeLibrary() {}

  /**
   * One that the build has put there, under its version, stays. Ours may be from an earlier
   * weaving, and too old.
   */
  static void addTo(List<Entry> entries, String application) throws IOException {
    String directory = application + "lib/";
    byte[] jar = requireNonNull(AgentJar.read("META-INF/lazylog/" + NAME));
    for (Entry entry : entries) {
      if (entry.name.equals(directory + NAME)) {
        entry.replaceWith(Arrays.equals(entry.read(), jar) ? null : jar);
        return;
      }
      if (entry.name.matches(directory + "(io\\.lazylog[.-])?lazylog-runtime-[^/]*\\.jar")) {
        return;
      }
    }
    for (Entry entry : entries) {
      if (entry.name.equals(application + "classpath.idx")) {
        entry.replaceWith(inClassPath(new String(entry.read(), UTF_8), directory).getBytes(UTF_8));
      } else if (entry.name.equals(application + "layers.idx")) {
        entry.replaceWith(inFirstLayer(new String(entry.read(), UTF_8), directory).getBytes(UTF_8));
      }
    }
    if (entries.stream().noneMatch(entry -> entry.name.startsWith(directory))) {
      entries.add(added(directory, new byte[0]));
    }
    entries.add(added(directory + NAME, jar));
  }

  private static Entry added(String name, byte[] bytes) {
    Entry entry = new Entry(name, new InputFile(name, () -> new ByteArrayInputStream(bytes)));
    entry.replaceWith(bytes);
    return entry;
  }

  private static String inClassPath(String index, String directory) {
    return index + (index.isEmpty() || index.endsWith("\n") ? "" : "\n") + item(directory + NAME);
  }

  /** An index names a whole directory where it can. The first layer is that of the dependencies. */
  private static String inFirstLayer(String index, String directory) {
    if (index.contains("\"" + directory + "\"")
        || index.contains("\"" + directory.substring(0, directory.indexOf('/') + 1) + "\"")) {
      return index;
    }
    int secondLine = index.indexOf('\n') + 1;
    return index.substring(0, secondLine)
        + "  "
        + item(directory + NAME)
        + index.substring(secondLine);
  }

  private static String item(String path) {
    return "- \"" + path + "\"\n";
  }
}
