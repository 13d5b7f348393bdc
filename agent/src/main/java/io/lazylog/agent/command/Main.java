package io.lazylog.agent.command;

import static java.util.Objects.requireNonNull;

import io.lazylog.agent.scan.ScanCommand;
import io.lazylog.agent.weave.WeaveCommand;
import java.util.Arrays;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The command line of {@code java -jar lazylog-agent.jar}. */
@Command(
    name = "java -jar lazylog-agent.jar",
    description = {
      "Skips the arguments of disabled log statements and adds flow tracing.",
      "To run it as an agent: java -javaagent:lazylog-agent.jar ..."
    },
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    subcommands = {
      ScanCommand.class,
      WeaveCommand.class,
      TraceCommand.class,
      AgentCommands.Attach.class,
      AgentCommands.Status.class,
      AgentCommands.Detach.class
    })
public final class Main {
  /** The agent's options that bear on scan and weave, each with its help. */
  private static final String[][] AGENT_OPTIONS = {
    {"defer", "MODE", "auto, strict, all or off."},
    {"trace", "TYPES", "Type patterns to trace, each perhaps with #method."},
    {"untraced", "TYPES", "The same patterns, never to be traced."},
    {"include", "TYPES", "Type patterns that bound both jobs."},
    {"exclude", "TYPES", "Type patterns to leave alone."},
    {"config", "FILE", "One more aop.xml."},
    {"eager", "METHODS", "Methods that count as @Eager."},
    {"guard", "METHOD/TEST", "A method that does nothing unless another returns true."},
  };

  private Main() {}

  /** Exits with 0 on success, 1 for findings or unreadable input, and 2 for wrong usage. */
  public static void main(String[] arguments) {
    CommandLine line = new CommandLine(new Main());
    for (String name : Arrays.asList("scan", "weave")) {
      CommandSpec command = requireNonNull(line.getSubcommands().get(name)).getCommandSpec();
      for (String[] option : AGENT_OPTIONS) {
        command.addOption(
            OptionSpec.builder("--" + option[0])
                .type(String.class)
                .paramLabel(option[1])
                .description(option[2])
                .build());
      }
    }
    System.exit(
        line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false).execute(arguments));
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"lazylog " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
