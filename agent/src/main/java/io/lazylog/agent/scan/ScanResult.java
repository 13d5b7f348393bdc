package io.lazylog.agent.scan;

import io.lazylog.runtime.link.Location;
import io.lazylog.runtime.support.Console;
import io.lazylog.weaver.defer.Statement;
import io.lazylog.weaver.defer.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Everything a scan found. */
final class ScanResult {
  final List<Statement> statements = new ArrayList<>();
  final List<Location> tracedMethods = new ArrayList<>();
  final List<String> problems = new ArrayList<>();
  int classes;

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

  /** Such as {@code 12 classes, 5 log statements: 3 deferred (1 to review), 1 kept, ...}. */
  String summary() {
    StringJoiner verdicts = new StringJoiner(", ");
    for (Verdict verdict : Verdict.values()) {
      verdicts.add(
          with(verdict).size()
              + " "
              + verdict.word()
              + (verdict == Verdict.DEFERRED ? " (" + toReview().size() + " to review)" : ""));
    }
    return count(classes, "class", "classes")
        + ", "
        + count(statements.size(), "log statement", "log statements")
        + ": "
        + verdicts
        + "\n"
        + count(tracedMethods.size(), "method", "methods")
        + " would be traced"
        + (problems.isEmpty()
            ? ""
            : "\n" + count(problems.size(), "input", "inputs") + " could not be used");
  }

  private static String count(int number, String one, String several) {
    return number + " " + (number == 1 ? one : several);
  }
}
