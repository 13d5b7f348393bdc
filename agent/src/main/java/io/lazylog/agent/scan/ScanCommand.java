package io.lazylog.agent.scan;

import io.lazylog.runtime.options.BadOption;
import io.lazylog.weaver.options.Options;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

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
public final class ScanCommand extends ScanningCommand {

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Default: standard output.")
  @Nullable Path output;

  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "Class directories, jars, Spring Boot jars and WARs, taken as one class path.")
  List<Path> paths = new ArrayList<>();

  @Override
  protected int run() throws BadOption {
    Options options = Options.of(optionPairs());
    ScanResult result = Scan.run(existing(paths), libraries(), options);
    boolean isFailure = judge(result);
    return Math.max(report(result, output), isFailure ? 1 : 0);
  }
}
