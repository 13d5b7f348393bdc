package io.lazylog.it;

import io.lazylog.it.support.Io;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Generates a program that calls every logging method that reflection finds in an API. */
final class Overloads {
  private static final String LOG4J = "org.apache.logging.log4j.";
  private static final Pattern LOG_CALL =
      Pattern.compile(
          "(trace|debug|info|warn|error|fatal|log)[fv]?|fine(r|st)?|config|warning|severe|logp|printf");

  /** The type to reflect on, the logger, and the class of the level constants. */
  private record Api(String type, String logger, String levels) {}

  private static final Api SLF4J =
      new Api("org.slf4j.Logger", "org.slf4j.LoggerFactory.getLogger(\"a\")", "");
  private static final String LOG4J1 = "org.apache.log4j.Logger.getLogger(\"a\")";
  private static final Map<String, Api> APIS =
      Map.ofEntries(
          Map.entry(
              "log4j2",
              new Api(LOG4J + "Logger", LOG4J + "LogManager.getLogger(\"a\")", LOG4J + "Level")),
          Map.entry(
              "opensearch",
              new Api(
                  LOG4J + "Logger",
                  "org.opensearch.common.logging.Loggers.getLogger(Calls.class, \"prefix\")",
                  LOG4J + "Level")),
          Map.entry("slf4j", SLF4J),
          Map.entry("slf4j1", SLF4J),
          Map.entry(
              "kafka",
              new Api(
                  SLF4J.type,
                  "new org.apache.kafka.common.utils.internals.LogContext(\"[p] \").logger(Calls.class)",
                  "")),
          Map.entry(
              "jul",
              new Api(
                  "java.util.logging.Logger",
                  "java.util.logging.Logger.getLogger(\"a\")",
                  "java.util.logging.Level")),
          Map.entry(
              "system",
              new Api("java.lang.System$Logger", "System.getLogger(\"a\")", "System.Logger.Level")),
          Map.entry("log4j1", new Api("org.apache.log4j.Logger", LOG4J1, "org.apache.log4j.Level")),
          Map.entry("logmf", new Api("org.apache.log4j.LogMF", LOG4J1, "org.apache.log4j.Level")),
          Map.entry("logsf", new Api("org.apache.log4j.LogSF", LOG4J1, "org.apache.log4j.Level")),
          Map.entry(
              "commons",
              new Api(
                  "org.apache.commons.logging.Log",
                  "org.apache.commons.logging.LogFactory.getLog(\"a\")",
                  "")),
          Map.entry(
              "jboss",
              new Api(
                  "org.jboss.logging.BasicLogger",
                  "org.jboss.logging.Logger.getLogger(\"a\")",
                  "org.jboss.logging.Logger.Level")));

  private Overloads() {}

  static Program compile(String name, List<Path> libraries) {
    Api api = APIS.get(name);
    URL[] urls =
        libraries.stream().map(jar -> Io.get(() -> jar.toUri().toURL())).toArray(URL[]::new);
    Class<?> type =
        Io.get(
            () ->
                Class.forName(
                    api.type,
                    false,
                    new URLClassLoader(urls, ClassLoader.getPlatformClassLoader())));
    Set<String> calls = new TreeSet<>();
    for (Method method : type.getMethods()) {
      boolean takesLevel =
          method.toString().matches(".*\\((org.apache.log4j.Logger,)?[\\w.$]*(Level|Priority),.*");
      if (LOG_CALL.matcher(method.getName()).matches()
          && (takesLevel || !method.getName().startsWith("log"))) {
        boolean isOff = method.getName().matches("(trace|debug|fine|config).*");
        calls.add(call(api, method, isOff || takesLevel));
        calls.add(call(api, method, isOff));
      }
    }
    if (name.equals("slf4j")) {
      calls.add(
          "log.atDebug().addKeyValue(off(\"k\"), off(1)).addArgument(off(2)).log(off(\"text {}\"));");
      calls.add(
          "log.atInfo().addKeyValue(on(\"k\"), on(1)).addArgument(on(2)).log(on(\"text {}\"));");
    }
    String source =
        """
        public class Calls {
          static final Throwable FAILURE = new Throwable("failure", null, false, false) {};
          static <T> T off(T value) { System.out.println("eval off"); return value; }
          static <T> T on(T value) { System.out.println("eval on"); return value; }
          static <T> T call(java.util.function.Supplier<T> value) { return value.get(); }
          public static void main(String[] args) {
            var log = %s;
        %s
          }
        }"""
            .formatted(
                api.logger,
                calls.stream()
                    .map(call -> "((Runnable) () -> { " + call + " }).run();")
                    .collect(Collectors.joining("\n")));
    return Program.compile(
        Io.write(Project.scratch(name).resolve("Calls.java"), source).getParent(), libraries, "-g");
  }

  private static String call(Api api, Method method, boolean isOff) {
    StringJoiner arguments = new StringJoiner(", ");
    for (Class<?> parameter : method.getParameterTypes()) {
      String type = parameter.getCanonicalName();
      if (type.endsWith("Level") || type.endsWith("Priority")) {
        arguments.add(
            api.levels
                + (isOff ? api.levels.startsWith("java.util") ? ".FINE" : ".DEBUG" : ".INFO"));
      } else if (type.endsWith("Marker")) {
        arguments.add(
            type.startsWith(LOG4J)
                ? LOG4J + "MarkerManager.getMarker(\"M\")"
                : "org.slf4j.MarkerFactory.getMarker(\"M\")");
      } else {
        arguments.add(
            type.endsWith(".Logger")
                ? "log"
                : "(%s) %s(%s)".formatted(type, isOff ? "off" : "on", valueOf(parameter)));
      }
    }
    return (Modifier.isStatic(method.getModifiers()) ? api.type : "log")
        + "."
        + method.getName()
        + "("
        + arguments
        + ");";
  }

  private static String valueOf(Class<?> parameter) {
    String type = parameter.getCanonicalName();
    String message = "new " + LOG4J + "message.SimpleMessage(\"text\")";
    if (parameter.isPrimitive()) {
      return parameter == boolean.class ? "true" : "(" + type + ") 65";
    }
    return switch (parameter.getSimpleName()) {
      case "Throwable" -> "FAILURE";
      case "Message" -> message;
      case "MessageSupplier" -> "(" + type + ") () -> " + message;
      case "Supplier" -> "(" + type + "<String>) () -> \"text\"";
      case "ResourceBundle" -> "(" + type + ") null";
      default -> parameter.isArray() ? "new " + type + " {}" : "\"text\"";
    };
  }
}
