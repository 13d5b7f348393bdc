package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.OnEachJdk;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Run;

/** A mock or spy of a concrete logger gets the calls that it would get without the agent. */
class MockedLoggersIT {
  private static final String MOCKITO = "org.mockito:mockito-core:5.24.0";
  private static final Program PROGRAM =
      Program.ofSource(
"""
import static org.mockito.Mockito.*;
import ch.qos.logback.classic.Logger;
public class Main {
  static Logger log = (Logger) org.slf4j.LoggerFactory.getLogger("real");
  static int evaluated;
  static String work() { evaluated++; return "text"; }
  static void statement() { log.debug("a " + work()); }
  static void show(String name, Object mock) {
    System.out.println(name + " " + mockingDetails(mock).getInvocations().stream().map(call -> call.getMethod().getName()).filter(method -> method.matches("is.*|debug|fine|severe|info4")).toList());
  }
  public static class Wrapper {
    int level;
    public void info4(String message) { if (level >= 4) System.out.println(message); }
  }
  public static void main(String[] args) {
    Logger real = log;
    // Often enough for the statement to have bound itself to the real logger and its class.
    for (int i = 0; i < 500; i++) statement();
    for (Logger standIn : new Logger[] {mock(Logger.class), spy(real)}) {
      log = standIn;
      statement();
      show("logback", standIn);
    }
    var jul = mock(java.util.logging.Logger.class);
    jul.fine("b " + work());
    try {
      verify(jul).severe(contains("never logged"));
    } catch (AssertionError expected) {
      System.out.println("a wrong verification fails");
    }
    show("jul", jul);
    var core = mock(org.apache.logging.log4j.core.Logger.class);
    core.debug("c " + work());
    show("log4j", core);
    var behind = mock(Logger.class);
    var bridge = new org.slf4j.helpers.SubstituteLogger("bridge", null, true);
    bridge.setDelegate(behind);
    bridge.debug("d " + work());
    show("behind a bridge", behind);
    Wrapper wrapper = mock(Wrapper.class);
    wrapper.info4("e " + work());
    show("wrapper", wrapper);
    log = real;
    evaluated = 0;
    statement();
    System.out.println("eval of the real logger " + evaluated);
  }
}""",
          MOCKITO,
          Libraries.LOGBACK,
          Libraries.LOG4J);

  @OnEachJdk
  void everyCallArrivesAndRealLoggersAreStillSkipped(Jdk jdk) {
    String mockito = "-javaagent:" + Libraries.jar(MOCKITO);

    Run plain = PROGRAM.jvm(jdk).flags(mockito).run("Main").succeeded();
    Run lazy = PROGRAM.jvm(jdk).agent().flags(mockito).run("Main").succeeded();

    assertThat(lazy.linesExcept("eval"))
        .contains("logback [debug]", "a wrong verification fails", "wrapper [info4]")
        .isEqualTo(plain.linesExcept("eval"));
    assertThat(lazy.lines()).endsWith("eval of the real logger 0");
  }
}
