package io.lazylog.it.servers;

import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;

/** WildFly's standard configuration, with a WAR whose servlet calls a stateless bean. */
class WildFlyIT extends TracedServerChecks {
  private static final String VERSION = "39.0.1.Final";
  // Too large for a new scratch directory in each build. No run writes to it.
  private static final Path HOME = Project.ROOT.resolve("integration-tests/target/wildfly");
  private static final Pattern STARTED_WITH_OR_WITHOUT_ERRORS = Pattern.compile("WFLYSRV002[56]");

  // These two are what bin/standalone.sh passes.
  private static final List<String> EXPORTED =
      List.of(
          "java.desktop/sun.awt",
          "java.naming/com.sun.jndi.ldap",
          "java.naming/com.sun.jndi.url.ldap",
          "java.naming/com.sun.jndi.url.ldaps",
          "jdk.naming.dns/com.sun.jndi.dns");
  private static final List<String> OPENED =
      List.of(
          "java.base/java.lang",
          "java.base/java.lang.invoke",
          "java.base/java.lang.reflect",
          "java.base/java.io",
          "java.base/java.net",
          "java.base/java.security",
          "java.base/java.util",
          "java.base/java.util.concurrent",
          "java.management/javax.management",
          "java.naming/javax.naming");

  private static final String TRACED_CATEGORIES =
      """
      <logger category="com.acme"><level name="TRACE"/></logger>
      <logger category="org.jboss.as.ejb3.component.stateless.StatelessSessionComponent">
        <level name="TRACE"/>
      </logger>
      """;

  // Packed once, since WildFly logs its hash.
  private Path war;

  WildFlyIT() {
    super("org.jboss..*", "getPool");
  }

  @BeforeAll
  void unpackTheServerAndPackTheApplication() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(Libraries.jar("org.wildfly:wildfly-dist:zip:" + VERSION))) {
      Path root = zip.getPath("/wildfly-" + VERSION);
      for (Path file : Io.filesUnder(root)) {
        Io.write(HOME.resolve(root.relativize(file).toString()), Io.bytes(file));
      }
    }
    Program application =
        Program.compile(
            "wildfly",
            "jakarta.ejb:jakarta.ejb-api:4.0.1",
            "jakarta.servlet:jakarta.servlet-api:6.0.0");
    war =
        Io.zip(
            Project.scratch("war").resolve("ROOT.war"),
            Io.entries("WEB-INF/classes/", application.classes()));
  }

  @Override
  ServerRun run(Jvm jvm) {
    Path base = newBaseDirectory();
    EXPORTED.forEach(name -> jvm.flags("--add-exports=" + name + "=ALL-UNNAMED"));
    OPENED.forEach(name -> jvm.flags("--add-opens=" + name + "=ALL-UNNAMED"));
    jvm.flags(
        "-Xmx512m",
        "-Djava.net.preferIPv4Stack=true",
        "-Djava.awt.headless=true",
        "-Djboss.modules.system.pkgs=org.jboss.byteman",
        "-Dorg.jboss.boot.log.file=" + base.resolve("log/server.log"),
        "-Dlogging.configuration=" + base.resolve("configuration/logging.properties").toUri());
    List<String> command =
        jvm.command(
            "-jar",
            HOME.resolve("jboss-modules.jar").toString(),
            "-mp",
            HOME.resolve("modules").toString(),
            "org.jboss.as.standalone",
            "-Djboss.home.dir=" + HOME,
            "-Djboss.server.base.dir=" + base,
            "-Djboss.bind.address=127.0.0.1",
            "-Djboss.bind.address.management=127.0.0.1",
            "-Djboss.http.port=0",
            "-Djboss.https.port=0",
            "-Djboss.management.http.port=0");
    return ServerRun.of(command, "HTTP listener default listening", STARTED_WITH_OR_WITHOUT_ERRORS);
  }

  /** WildFly rewrites its configuration as it runs, so each run starts from a copy. */
  private Path newBaseDirectory() {
    Path base = Project.scratch("wildfly");
    Io.entries("configuration/", HOME.resolve("standalone/configuration"))
        .forEach((path, bytes) -> Io.write(base.resolve(path), bytes));
    Path configuration = base.resolve("configuration/standalone.xml");
    Io.write(
        configuration,
        Io.read(configuration)
            .replaceFirst("(<console-handler name=\"CONSOLE\">\\s*<level name=\")INFO", "$1TRACE")
            .replace("<root-logger>", TRACED_CATEGORIES + "<root-logger>"));
    Io.write(base.resolve("deployments/ROOT.war"), Io.bytes(war));
    return base;
  }
}
