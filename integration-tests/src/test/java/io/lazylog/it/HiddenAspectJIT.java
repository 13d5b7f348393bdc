package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.BootJar;
import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.OnEachJdk;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import io.lazylog.it.support.Run;
import io.lazylog.it.support.Service;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The program sees its own AspectJ or none, and never the agent's. */
class HiddenAspectJIT {
  private static final String PROBE =
"""
public class Probe {
  @io.lazylog.Traced
  static String version(String type) {
    try {
      return Class.forName(type).getPackage().getImplementationVersion();
    } catch (ClassNotFoundException e) {
      return "absent";
    }
  }
  public static void main(String[] args) {
    System.out.println("sees " + version("org.aspectj.lang.JoinPoint") + " " + version("org.aspectj.weaver.Advice")
        + " " + (Probe.class.getResource("/org/aspectj/bridge/version.properties") != null));
  }
}""";

  private static Program probe(String... libraries) {
    Path sources = Io.write(Project.scratch("probe").resolve("Probe.java"), PROBE).getParent();
    return Program.compile(sources, Libraries.resolve(libraries), "--release", "17");
  }

  @OnEachJdk
  void aProgramWithoutAspectJFindsNone(Jdk jdk) {
    Run run = probe(Libraries.LOG4J).jvm(jdk).agent().flags(Service.TRACE).run("Probe").healthy();

    assertThat(run.lines())
        .contains("sees absent absent false", "TRACE Exit version: absent (_ ms)");
  }

  @Test
  void springFindsNoReasonToStartAspectJ() {
    String source =
"""
import org.springframework.context.annotation.*;
public class Main {
  @Configuration @EnableLoadTimeWeaving public static class Beans {}
  public static void main(String[] args) {
    new AnnotationConfigApplicationContext(Beans.class).close();
    System.out.println("started");
  }
}""";

    Run run =
        Program.ofSource(source, "org.springframework:spring-context:6.2.8")
            .jvm(Jdk.current())
            .flags("-javaagent:" + Libraries.jar("org.springframework:spring-instrument:6.2.8"))
            .agent()
            .run("Main")
            .healthy();

    assertThat(run.lines()).containsExactly("started");
  }

  @OnEachJdk
  void aBootJarSeesOnlyItsOwnOlderVersion(Jdk jdk) {
    Program program = probe(Libraries.LOGBACK, "org.aspectj:aspectjweaver:1.9.7");
    String jar = BootJar.of(program, "Probe").toString();

    Run plain = new Jvm(jdk).run("-jar", jar).healthy();
    Run traced = new Jvm(jdk).agent("trace=Probe", "level=info").run("-jar", jar).healthy();

    assertThat(plain.lines()).containsExactly("sees null 1.9.7 true");
    assertThat(traced.lines())
        .containsAll(plain.lines())
        .anyMatch(line -> line.contains("Enter main"));
  }
}
