package io.lazylog.agent.command;

import io.lazylog.agent.mailbox.Request;
import io.lazylog.runtime.flow.condition.Condition;
import io.lazylog.runtime.flow.timeline.Timeline;
import io.lazylog.runtime.logger.Severity;
import io.lazylog.runtime.options.BadOption;
import io.lazylog.runtime.options.Durations;
import io.lazylog.runtime.options.RunOptions;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.Text;
import io.lazylog.weaver.pattern.TracePattern;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code trace} command. */
@Command(
    name = "trace",
    sortOptions = false,
    description = "Shows the calls of a running JVM until Ctrl-C, and leaves it as it was.")
final class TraceCommand implements Callable<Integer> {
  private static final long MAX_TIMELINE_BYTES = 1L << 30;

  enum Format {
    TEXT,
    JSON
  }

  @Parameters(
      index = "0",
      paramLabel = "PID",
      description = "The JVM's process id, as jps shows it.")
  long pid;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "PATTERN",
      description = "Such as 'com.acme.billing..*' or 'com.acme.Billing#charge*'.")
  List<String> patterns = new ArrayList<>();

  @Option(
      names = "--for",
      paramLabel = "TIME",
      description = "End after this long, such as 30s or 5m.")
  @Nullable String duration;

  @Option(names = "--limit", paramLabel = "N", description = "End after this many events.")
  @Nullable Long limit;

  @Option(
      names = "--slower-than",
      paramLabel = "TIME",
      description =
          "Only the outermost calls that take longer, such as 50ms, even if they never end.")
  @Nullable String slowerThan;

  @Option(
      names = "--failed",
      description =
          "Only the outermost calls in which anything throws. With --slower-than, both kinds.")
  boolean failed;

  @Option(
      names = "--if",
      paramLabel = "CONDITION",
      description =
          "Only the outermost calls for which it holds, such as 'order.customer.id == 3'.")
  @Nullable String condition;

  @Option(
      names = "--logs",
      paramLabel = "LEVEL",
      description =
          "Also show the program's log statements in those calls, down to debug or another level. Its own log gains nothing.")
  @Nullable Severity logs;

  @Option(names = "--stack", description = "Show who made each outermost call.")
  boolean stack;

  @Option(
      names = "--format",
      paramLabel = "text|json",
      description = "With json, one object a line.")
  Format format = Format.TEXT;

  @Option(
      names = "--options",
      split = ",",
      paramLabel = "KEY=VALUE",
      description = "The agent's options that hide or limit, such as maxValueLength=2000.")
  List<String> options = new ArrayList<>();

  @Option(
      names = "--timeline",
      paramLabel = "FILE",
      description = "Also write the calls in Chrome's Trace Event format.")
  @Nullable File timeline;

  @Option(
      names = "--force",
      description = "Allow more than 2,000 classes, or wait for classes that are not loaded yet.")
  boolean force;

  @Override
  public Integer call() {
    try {
      return Conversation.hold(
          pid,
          request(),
          new EventPrinter(format == Format.JSON, condition != null, openTimeline()));
    } catch (BadOption e) {
      Console.say(String.valueOf(e.getMessage()));
      return BadOption.EXIT_STATUS;
    }
  }

  private Request request() throws BadOption {
    StringJoiner checked = new StringJoiner(":");
    for (String pattern : String.join(":", patterns).split(":", -1)) {
      try {
        checked.add(new TracePattern(pattern).toString());
      } catch (IllegalArgumentException e) {
        throw new BadOption("bad pattern '" + Text.excerpt(pattern) + "': " + e.getMessage());
      }
    }
    if (limit != null && limit < 1) {
      throw new BadOption("bad value '" + limit + "' for --limit: give a whole number from 1 up");
    }
    Request request = new Request(Request.Command.TRACE);
    request.patterns = checked.toString();
    request.forNanos = nanos("--for", duration);
    request.slowNanos = nanos("--slower-than", slowerThan);
    request.limit = limit == null ? -1 : limit;
    request.failed = failed;
    request.force = force;
    request.stack = stack;
    request.logs = logs == null || logs == Severity.OFF ? "" : logs.name();
    request.values = format == Format.JSON;
    request.options =
        options.stream().map(RunOptions::withAbsolutePath).collect(Collectors.joining(","));
    if (condition != null) {
      request.condition = new Condition(condition).toString();
    }
    return request;
  }

  private static long nanos(String option, @Nullable String text) throws BadOption {
    if (text == null) {
      return -1;
    }
    long nanos = Durations.nanos(text);
    if (nanos < 0) {
      throw new BadOption(
          "bad value '" + Text.excerpt(text) + "' for " + option + ": " + Durations.FORM);
    }
    return nanos;
  }

  private @Nullable Timeline openTimeline() throws BadOption {
    try {
      return timeline == null ? null : new Timeline(timeline, MAX_TIMELINE_BYTES);
    } catch (IOException e) {
      throw new BadOption(
          "--timeline: cannot write " + e.getMessage() + "; name a file in a writable directory");
    }
  }
}
