package io.lazylog.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.OnEachJdk;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import io.lazylog.it.support.Run;
import io.lazylog.it.support.Weave;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Web applications that each bring their own Log4j and their own copy of the annotations. */
class TomcatIT {
  private static final String TOMCAT = "org.apache.tomcat.embed:tomcat-embed-core:11.0.29";
  private static final Program WEBAPP = Program.compile("webapp", TOMCAT, Libraries.LOG4J);

  @OnEachJdk
  void eachLogsThroughItsOwnLog4jAndNoLoaderOutlivesItsDeployment(Jdk jdk) {
    Program server = Program.compile("tomcat", TOMCAT);

    Run run =
        new Jvm(jdk)
            .classPath(List.of(server.classes()))
            .classPath(server.libraries())
            .flags(
                "-XX:SoftRefLRUPolicyMSPerMB=0",
                "-Dtomcat.util.scan.StandardJarScanFilter.jarsToSkip=*.jar")
            .agent()
            .run("tomcat.Server", war("2.17.2"), war("2.26.1"))
            .healthy();

    assertThat(run.lines())
        .startsWith(
            "2.17.2 Enter version(...)", "2.17.2 Exit version: 2.17.2 (_ ms)", "answer 2.17.2")
        .endsWith(
            "2.26.1 Enter version(...)",
            "2.26.1 Exit version: 2.26.1 (_ ms)",
            "answer 2.26.1",
            "loaders held 0")
        .hasSize(21 * 3 + 1);
  }

  @Test
  void aWovenWarNeedsNoAgent() {
    Program server = Program.compile("tomcat", TOMCAT);
    String war = Weave.of(Path.of(war("2.26.1"))).toString();
    Run run =
        new Jvm(Jdk.current())
            .classPath(List.of(server.classes()))
            .classPath(server.libraries())
            .flags(
                "-XX:SoftRefLRUPolicyMSPerMB=0",
                "-Dtomcat.util.scan.StandardJarScanFilter.jarsToSkip=*.jar")
            .run("tomcat.Server", war, war)
            .healthy();

    assertThat(run.lines())
        .endsWith(
            "2.26.1 Enter version(...)",
            "2.26.1 Exit version: 2.26.1 (_ ms)",
            "answer 2.26.1",
            "loaders held 0")
        .hasSize(21 * 3 + 1);
  }

  private static String war(String log4j) {
    Map<String, byte[]> entries = Io.entries("WEB-INF/classes/", WEBAPP.classes());
    String configuration =
        Io.read(Program.sources("logging-config").resolve("log4j2.xml"))
            .replace("${sys:pattern:-%level %m}", log4j + " %m");
    entries.put("WEB-INF/classes/log4j2.xml", configuration.getBytes(UTF_8));
    Stream.concat(
            Libraries.resolve("org.apache.logging.log4j:log4j-core:" + log4j).stream(),
            Stream.of(Project.ANNOTATIONS))
        .forEach(jar -> entries.put("WEB-INF/lib/" + jar.getFileName(), Io.bytes(jar)));
    return Io.zip(Project.scratch("war").resolve("app.war"), entries).toString();
  }
}
