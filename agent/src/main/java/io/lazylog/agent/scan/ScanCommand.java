package io.lazylog.agent.scan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.options.BadOption;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.Text;
import io.lazylog.weaver.defer.Verdict;
import io.lazylog.weaver.options.OptionValues;
import io.lazylog.weaver.options.Options;
import java.io.BufferedWriter;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code scan} command. */
@Command(
    name = "scan",
    description = "Shows what the agent would do to a program, running none of its code.",
    sortOptions = false,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:The scan ran.",
      "1:--fail-on found something or could not read everything, or nothing could be read.",
      "2:Wrong usage, a bad option or a missing path."
    })
final class ScanCommand implements Callable<Integer> {
  enum Format {
    TEXT,
    JSON,
    HTML
  }

  enum Finding {
    KEPT,
    REVIEW
  }

  @Spec @Nullable CommandSpec spec;

  @Option(names = "--format", paramLabel = "text|json|html", description = "Default: text.")
  Format format = Format.TEXT;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output.")
  @Nullable Path output;

  @Option(
      names = "--fail-on",
      split = ",",
      paramLabel = "kept|review",
      description = "Exit with 1 if there is such a statement.")
  List<Finding> failOn = new ArrayList<>();

  @Option(
      names = "--options",
      split = ",",
      paramLabel = "KEY=VALUE",
      description = "The agent's options, as written after -javaagent.")
  List<String> agentOptions = new ArrayList<>();

  @Option(
      names = "--class-path",
      paramLabel = "PATHS",
      description = "Libraries to consult but not to list, separated as for java -cp.")
  String classPath = "";

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Class directories, jars, Spring Boot jars and WARs, taken as one class path.")
  List<Path> paths = new ArrayList<>();

  @Override
  public Integer call() {
    try {
      Options options = options();
      List<Path> libraries =
          Text.split(classPath, File.pathSeparatorChar).stream()
              .map(Paths::get)
              .collect(Collectors.toList());
      ScanResult result = Scan.run(existing(paths), existing(libraries), options);
      write(result);
      return isFailure(result) ? 1 : 0;
    } catch (BadOption e) {
      Console.say(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      if (output == null && "Broken pipe".equals(e.getMessage())) {
        // A reader such as head has seen enough.
        return 1;
      }
      Console.say("cannot write " + (output == null ? "the report" : output) + ": " + e);
    }
    return BadOption.EXIT_STATUS;
  }

  private static List<Path> existing(List<Path> given) throws BadOption {
    for (Path path : given) {
      if (!Files.exists(path)) {
        throw new BadOption(path + ": no such file or directory");
      }
    }
    return given;
  }

  private Options options() throws BadOption {
    List<String> pairs = new ArrayList<>(agentOptions);
    for (String key : OptionValues.KEYS) {
      OptionSpec option = requireNonNull(spec).findOption(key);
      if (option != null && option.getValue() != null) {
        pairs.add(key + "=" + option.getValue());
      }
    }
    return Options.of(pairs);
  }

  private void write(ScanResult result) throws IOException {
    OutputStream stream =
        output == null ? new FileOutputStream(FileDescriptor.out) : Files.newOutputStream(output);
    try (Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8))) {
      if (format == Format.JSON) {
        JsonReport.write(result, out);
      } else if (format == Format.HTML) {
        HtmlReport.write(result, out);
      } else {
        TextReport.write(result, out);
      }
    }
  }

  private boolean isFailure(ScanResult result) {
    return (!result.problems.isEmpty() && (result.classes == 0 || !failOn.isEmpty()))
        || (failOn.contains(Finding.KEPT) && !result.with(Verdict.KEPT).isEmpty())
        || (failOn.contains(Finding.REVIEW) && !result.toReview().isEmpty());
  }
}
