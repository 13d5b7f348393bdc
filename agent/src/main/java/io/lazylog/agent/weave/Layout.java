package io.lazylog.agent.weave;

import static java.util.Objects.requireNonNull;

import io.lazylog.agent.scan.InputFile;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Which entries of a container are on the program's class path, and so can reach the run time. */
final class Layout {
  private static final Pattern OF_APPLICATION =
      Pattern.compile("((?:BOOT|WEB)-INF/)(?:classes/.*\\.class|lib(?:-provided)?/[^/]*\\.jar)");

  /** {@code BOOT-INF/} or {@code WEB-INF/} if it brings its libraries with it; else null. */
  final @Nullable String application;

  private final boolean hasClasses;

  Layout(List<Entry> entries) {
    application =
        entries.stream()
            .map(entry -> OF_APPLICATION.matcher(entry.name))
            .filter(Matcher::matches)
            .map(name -> name.group(1))
            .sorted()
            .findFirst()
            .orElse(null);
    hasClasses = entries.stream().anyMatch(entry -> entry.name.endsWith(".class"));
  }

  /** An application's launcher lies outside its class path. */
  boolean hasClass(String name) {
    return name.endsWith(".class") && (application == null || isOfApplication(name));
  }

  /** Among classes, an archive is a resource, such as a plugin or an agent. */
  boolean hasLibrary(String name) {
    return InputFile.isArchive(name) && (application == null ? !hasClasses : isOfApplication(name));
  }

  private boolean isOfApplication(String name) {
    return name.startsWith(requireNonNull(application)) && OF_APPLICATION.matcher(name).matches();
  }
}
