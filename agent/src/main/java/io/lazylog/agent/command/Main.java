package io.lazylog.agent.command;

import io.lazylog.agent.profile.ProfileCommand;
import io.lazylog.agent.scan.ScanCommand;
import io.lazylog.agent.scan.ScanningCommand;
import io.lazylog.agent.weave.WeaveCommand;
import io.lazylog.runtime.options.Option;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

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
    line.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_FOOTER, Main::agentOptions);
    System.exit(
        line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false).execute(arguments));
  }

  /** By name, so that picocli need only read the one that is asked for. */
  private static Map<String, Class<?>> commands() {
    Map<String, Class<?>> commands = new LinkedHashMap<>();
    commands.put("profile", ProfileCommand.class);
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
    for (Option<?> option : Option.ALL) {
      if (option.appliesTo(Option.FLAG) && ScanningCommand.class.isAssignableFrom(type)) {
        command
            .getCommandSpec()
            .addOption(
                OptionSpec.builder("--" + option.key)
                    .userObject(option.key)
                    .type(String.class)
                    .paramLabel(option.kind)
                    .description(option.help.replace("%", "%%"))
                    .build());
      }
    }
    return command;
  }

  private static String agentOptions(CommandLine.Help help) {
    Map<String, String> rows = new LinkedHashMap<>();
    for (Option<?> option : Option.ALL) {
      rows.put(option.key + "=" + option.kind, option.help.replace("%", "%%"));
    }
    return help.createHeading(
            "%nThe agent's options, as in -javaagent:lazylog-agent.jar=KEY=VALUE,...:%n")
        + help.createTextTable(rows);
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"lazylog " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
