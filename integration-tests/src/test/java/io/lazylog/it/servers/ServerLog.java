package io.lazylog.it.servers;

import java.util.List;
import java.util.regex.Pattern;

/** A server's standard output as entries, each with the stack trace that follows it. */
record ServerLog(List<String> entries) {
  /** WildFly's and Quarkus's default: time, level, [category] and (thread). */
  private static final String HEADER =
      "(?:\\d{4}-\\d\\d-\\d\\d )?\\d\\d:\\d\\d:\\d\\d,\\d{3} [A-Z]+ +\\[\\S+\\] \\(.*?\\) ";

  private static final Pattern ADDED_BY_THE_AGENT =
      Pattern.compile(HEADER + "(Enter|Exit|Throwing|Catching|\\[lazylog\\]) ");

  static ServerLog of(ServerRun run) {
    String withoutColours = run.out().replaceAll("\\e\\[[\\d;]*m", "");
    return new ServerLog(List.of(withoutColours.split("(?m)^(?=" + HEADER + ")")));
  }

  /** What the server and the application wrote themselves, without what varies from run to run. */
  List<String> ownEntries() {
    return entries.stream()
        .filter(entry -> !ADDED_BY_THE_AGENT.matcher(entry).lookingAt())
        .map(entry -> entry.replaceFirst("\\] \\(.*?\\) ", "] (thread) "))
        .map(entry -> entry.replaceAll("\\d+", "0").strip())
        .toList();
  }

  /** The messages of the entries that have the server's format. */
  List<String> messages() {
    return entries.stream()
        .filter(entry -> entry.matches(HEADER + "(?s).*"))
        .map(entry -> entry.replaceFirst(HEADER, "").strip())
        .toList();
  }
}
