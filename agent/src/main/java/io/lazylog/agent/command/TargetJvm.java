package io.lazylog.agent.command;

import io.lazylog.agent.mailbox.Mailbox;
import io.lazylog.weaver.scope.AgentJar;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A running JVM, reached through the JDK's attach mechanism. That is used by reflection, as a
 * runtime may lack it.
 */
final class TargetJvm {
  private final long pid;
  private final Class<?> api;
  private final Path jar;
  private final @Nullable LinuxProcess process;

  /** Fails unless it is safe to attach. */
  TargetJvm(long pid) throws Failure, IOException, InterruptedException {
    this.pid = pid;
    try {
      api = Class.forName("com.sun.tools.attach.VirtualMachine");
      jar = Paths.get(AgentJar.location().toURI()).toRealPath();
    } catch (ClassNotFoundException e) {
      throw new Failure(
          "this Java runtime has no jdk.attach module; run the command with the java of a JDK. The program's own runtime needs none");
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
    process = LinuxProcess.areAvailable() ? new LinuxProcess(pid) : null;
    if (process != null) {
      process.requireOwnJvm(jar);
    } else if (!isListed()) {
      throw new Failure("process " + pid + " is not one of your JVMs; jps lists them");
    }
  }

  static Failure attachIsDisabled(long pid) {
    return new Failure(
        "attaching is disabled in process "
            + pid
            + "; restart it without -XX:+DisableAttachMechanism, or with -javaagent");
  }

  Path temporaryDirectory() throws IOException {
    return process == null
        ? Paths.get(System.getProperty("java.io.tmpdir"))
        : process.temporaryDirectory();
  }

  /** Starts the agent's side of a command. */
  void send(Mailbox mailbox) throws Failure {
    Path seenByIt =
        process == null
            ? mailbox.directory
            : Paths.get("/tmp").resolve(mailbox.directory.getFileName());
    try {
      Object jvm = api.getMethod("attach", String.class).invoke(null, Long.toString(pid));
      try {
        api.getMethod("loadAgent", String.class, String.class)
            .invoke(jvm, jar.toString(), seenByIt.toString());
      } finally {
        api.getMethod("detach").invoke(jvm);
      }
    } catch (ReflectiveOperationException e) {
      throw explain(String.valueOf(e.getCause() == null ? e : e.getCause().getMessage()));
    }
  }

  private Failure explain(String cause) {
    if (cause.contains("Dynamic agent loading")) {
      return new Failure(
          "process "
              + pid
              + " does not let an agent attach; restart it with -XX:+EnableDynamicAgentLoading");
    }
    if (cause.contains("does not support the attach") || cause.contains("doesn't respond")) {
      return attachIsDisabled(pid);
    }
    return new Failure(
        "cannot attach to process "
            + pid
            + ": "
            + cause
            + "; its runtime must have the java.instrument module");
  }

  private boolean isListed() throws IOException {
    try {
      Method id = Class.forName("com.sun.tools.attach.VirtualMachineDescriptor").getMethod("id");
      for (Object jvm : (List<?>) api.getMethod("list").invoke(null)) {
        if (Long.toString(pid).equals(id.invoke(jvm))) {
          return true;
        }
      }
      return false;
    } catch (ReflectiveOperationException e) {
      throw new IOException(e);
    }
  }
}
