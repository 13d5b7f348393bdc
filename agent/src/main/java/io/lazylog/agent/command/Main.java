package io.lazylog.agent.command;

import io.lazylog.agent.scan.ScanCommand;
import io.lazylog.agent.scan.ScanningCommand;
import io.lazylog.agent.weave.WeaveCommand;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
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
    addMethodSubcommands = false,
    versionProvider = Main.Version.class)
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
    // No option is of these types, and loading them delays the first event of a trace.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    Map<String, Class<?>> commands = commands();
    if (arguments.length > 0 && commands.containsKey(arguments[0])) {
      commands.keySet().retainAll(Collections.singleton(arguments[0]));
    }
    CommandLine line = new CommandLine(new Main());
    for (Map.Entry<String, Class<?>> command : commands.entrySet()) {
      line.addSubcommand(command.getKey(), describe(command.getValue()));
    }
    System.exit(
        line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false).execute(arguments));
  }

  /** By name, so that picocli need only read the one that is asked for. */
  private static Map<String, Class<?>> commands() {
    Map<String, Class<?>> commands = new LinkedHashMap<>();
    commands.put("scan", ScanCommand.class);
    commands.put("weave", WeaveCommand.class);
    commands.put("trace", TraceCommand.class);
    commands.put("attach", AgentCommands.Attach.class);
    commands.put("status", AgentCommands.Status.class);
    commands.put("detach", AgentCommands.Detach.class);
    return commands;
  }

  private static CommandLine describe(Class<?> type) {
    CommandLine command = new CommandLine(type);
    if (ScanningCommand.class.isAssignableFrom(type)) {
      for (String[] option : AGENT_OPTIONS) {
        command
            .getCommandSpec()
            .addOption(
                OptionSpec.builder("--" + option[0])
                    .type(String.class)
                    .paramLabel(option[1])
                    .description(option[2])
                    .build());
      }
    }
    return command;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"lazylog " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
