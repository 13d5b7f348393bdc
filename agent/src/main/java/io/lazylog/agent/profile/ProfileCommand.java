package io.lazylog.agent.profile;

import io.lazylog.agent.mailbox.CommandFailure;
import io.lazylog.agent.profile.costs.Cause;
import io.lazylog.agent.profile.costs.Profile;
import io.lazylog.agent.profile.recorder.LiveRecording;
import io.lazylog.agent.profile.report.Report;
import io.lazylog.agent.profile.samples.Recording;
import io.lazylog.agent.scan.ScanningCommand;
import io.lazylog.runtime.options.BadOption;
import io.lazylog.runtime.options.Durations;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.Text;
import io.lazylog.weaver.options.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code profile} command. */
@Command(
    name = "profile",
    description = "Shows what logging costs a program, and whether lazylog is worth adding.",
    customSynopsis = {
      "java -jar lazylog-agent.jar profile [OPTIONS] PID",
      "       java -jar lazylog-agent.jar profile [OPTIONS] --recording FILE PATH..."
    },
    sortOptions = false,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:There is a report.",
      "1:--fail-on found something or could not read everything, or nothing could be recorded or read.",
      "2:Wrong usage, a bad option or a missing path."
    })
public final class ProfileCommand extends ScanningCommand {
  private static final int USUAL_SECONDS = 30;

  @Parameters(
      arity = "0..*",
      paramLabel = "PID|PATH",
      description =
          "The JVM's process id, as jps shows it; or with --recording, the program's jars, WARs and class directories.")
  List<Path> operands = new ArrayList<>();

  @Option(names = "--for", paramLabel = "TIME", description = "How long to record. Default: 30s.")
  @Nullable String duration;

  @Option(
      names = "--recording",
      paramLabel = "FILE",
      description = "A .jfr file of the JDK or async-profiler. Repeat it to add up several.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--running-at",
      paramLabel = "LEVEL",
      description = "Finer statements count as disabled, unless seen written. Default: info.")
  @Nullable String runningAt;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output.")
  @Nullable Path output;

  @Override
  protected int run() throws BadOption {
    // Nobody should wait for a recording to learn of a typing error.
    Options.of(optionPairs());
    requireWritable(output);
    try {
      String level = levelNamed("--running-at", runningAt == null ? "info" : runningAt);
      Profiler profiler = new Profiler(optionPairs(), level);
      Profile profile = files.isEmpty() ? ofProcess(profiler) : ofFiles(profiler);
      profile.isLevelGiven = runningAt != null;
      return profile.recordings == 0 ? 1 : report(profile);
    } catch (CommandFailure e) {
      Console.say(String.valueOf(e.getMessage()));
    } catch (IOException | InterruptedException e) {
      Console.say("cannot profile: " + e);
    }
    return 1;
  }

  private Profile ofProcess(Profiler profiler)
      throws BadOption, CommandFailure, IOException, InterruptedException {
    if (operands.size() != 1 || !operands.get(0).toString().matches("[1-9]\\d{0,9}")) {
      throw new BadOption(
          "give one process id, as jps shows it, or --recording FILE and the program's jars");
    }
    List<Path> paths = libraries();
    int seconds = seconds();
    try (LiveRecording live = new LiveRecording(Long.parseLong(operands.get(0).toString()))) {
      Recording recording = live.record(seconds);
      paths.addAll(live.programFiles());
      return profiler.read(Collections.singletonList(recording), paths);
    }
  }

  private Profile ofFiles(Profiler profiler) throws BadOption, IOException {
    if (duration != null) {
      throw new BadOption("--for is for a running JVM, and cannot go with --recording");
    }
    List<Recording> recordings = new ArrayList<>();
    existing(files).forEach(file -> recordings.add(new Recording(file)));
    List<Path> paths = new ArrayList<>();
    for (Path path : existing(operands)) {
      // A shell makes several files of --recording *.jfr.
      if (path.toString().endsWith(".jfr")) {
        recordings.add(new Recording(path));
      } else {
        paths.add(path);
      }
    }
    paths.addAll(libraries());
    if (paths.isEmpty()) {
      throw new BadOption(
          "give the program's jars after the recording, as in --recording a.jfr app.jar");
    }
    return profiler.read(recordings, paths);
  }

  private int report(Profile profile) {
    Report report = new Report(profile, optionPairs(), this::isListed);
    boolean isFailure =
        fails(
            report.statements.stream()
                .filter(each -> each.cause != Cause.WRITTEN)
                .map(each -> each.statement)
                .collect(Collectors.toList()),
            !profile.problems.isEmpty());
    return Math.max(
        write(output, report::writeText, report::writeJson, report::writeHtml), isFailure ? 1 : 0);
  }

  private int seconds() throws BadOption {
    if (duration == null) {
      return USUAL_SECONDS;
    }
    long nanos = Durations.nanos(duration);
    if (nanos <= 0) {
      throw new BadOption(
          "bad value '" + Text.excerpt(duration) + "' for --for: " + Durations.FORM);
    }
    return (int) Math.min(Math.ceil(nanos / 1e9), 1e9);
  }

  private static void requireWritable(@Nullable Path file) throws BadOption {
    Path directory = file == null ? null : file.toAbsolutePath().getParent();
    if (file != null
        && (directory == null
            || Files.isDirectory(file)
            || !Files.isWritable(Files.exists(file) ? file : directory))) {
      throw new BadOption("cannot write " + file + "; name a file in a writable directory");
    }
  }
}
