package io.lazylog.agent.scan;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.link.Location;
import io.lazylog.runtime.logger.Levels;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.Text;
import io.lazylog.weaver.RewrittenClass;
import io.lazylog.weaver.defer.UnknownLoggers;
import io.lazylog.weaver.plan.LoggerKind;
import io.lazylog.weaver.plan.Statement;
import io.lazylog.weaver.plan.Verdict;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Everything a scan found. */
public final class ScanResult {
  final List<Statement> statements = new ArrayList<>();
  final List<Location> tracedMethods = new ArrayList<>();
  final List<String> problems = new ArrayList<>();

  /** The files that weave has left alone for lying under another path than their class's name. */
  final List<String> misplaced = new ArrayList<>();

  final UnknownLoggers unknownLoggers = new UnknownLoggers();
  int classes;
  private int wovenAlready;

  private int locatedStatements;
  boolean isOfWeaving;
  private final Map<Statement, String> jars = new HashMap<>();

  /** Takes the name of the class file, which for one in a jar has {@code !/} after the jar's. */
  void add(String input, RewrittenClass outcome) {
    String jar =
        input.substring(0, Math.max(0, input.lastIndexOf("!/"))).replaceFirst(".*[/\\\\]", "");
    boolean isOwnClass = jar.isEmpty();
    outcome.plan.statements.forEach(
        statement -> jars.put(statement, isOwnClass ? "(classes)" : jar));
    statements.addAll(outcome.plan.statements);
    wovenAlready += outcome.plan.isWoven ? 1 : 0;
    tracedMethods.addAll(outcome.tracedMethods);
    locatedStatements += outcome.locatedStatements.size();
  }

  String jarOf(Statement statement) {
    return requireNonNull(jars.get(statement));
  }

  /** A level that is not known may be any. */
  static boolean isAtMost(Statement statement, String level) {
    return Levels.order(statement.location.level) <= Levels.order(level);
  }

  List<Statement> suspects() {
    return statements.stream()
        .filter(statement -> statement.suspicion != null)
        .collect(Collectors.toList());
  }

  /** A statement in a {@code finally} block is compiled several times, and listed once. */
  List<Statement> suspects(boolean atDebugOrFiner) {
    Set<String> listed = new HashSet<>();
    return suspects().stream()
        .filter(
            statement ->
                isAtMost(statement, "DEBUG") == atDebugOrFiner
                    && listed.add(statement.location + statement.suspicion))
        .collect(Collectors.toList());
  }

  /** Says one line, and keeps it for the report. */
  void problem(String place, @Nullable String cause) {
    problems.add(place + ": " + cause);
    Console.say(place + ": " + cause);
  }

  List<Statement> with(Verdict verdict) {
    return statements.stream()
        .filter(statement -> statement.verdict == verdict)
        .collect(Collectors.toList());
  }

  List<Statement> toReview() {
    return statements.stream()
        .filter(statement -> statement.review != null)
        .collect(Collectors.toList());
  }

  /**
   * Such as {@code 12 classes, 5 log statements: 3 deferred (0 suspect, 1 to review), 1 kept, ...}.
   */
  public String summary() {
    StringJoiner verdicts = new StringJoiner(", ");
    for (Verdict verdict : Verdict.SETTLED) {
      verdicts.add(
          with(verdict).size()
              + " "
              + verdict.word()
              + (verdict == Verdict.DEFERRED
                  ? " (" + suspects().size() + " suspect, " + toReview().size() + " to review)"
                  : ""));
    }
    return Text.count(classes, "class", "classes")
        + ", "
        + Text.count(statements.size(), "log statement", "log statements")
        + ": "
        + verdicts
        + "\n"
        + Text.count(tracedMethods.size(), "method", "methods")
        + (isOfWeaving ? " traced" : " would be traced")
        + (locatedStatements == 0
            ? ""
            : "\n"
                + Text.count(locatedStatements, "statement", "statements")
                + (isOfWeaving ? " located" : " would be located"))
        + note(
            (int)
                statements.stream()
                    .filter(
                        statement ->
                            statement.verdict == Verdict.DEFERRED
                                && statement.logger == LoggerKind.FACADE)
                    .count(),
            "deferred statement is",
            "deferred statements are",
            " behind a facade or wrapper, and skipped only if its logger is seen to do nothing")
        + note(wovenAlready, "class was", "classes were", " woven already, and left out")
        + note(
            misplaced.size(),
            "class is",
            "classes are",
            " not stored by package and name, and left out: "
                + Text.oneLine(misplaced.stream().findFirst().orElse(""))
                + (misplaced.size() > 1 ? ", ..." : ""))
        + note(problems.size(), "input", "inputs", " could not be used");
  }

  private static String note(int count, String one, String several, String rest) {
    return count == 0 ? "" : "\n" + Text.count(count, one, several) + rest;
  }
}
