package io.lazylog.it;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Jvm;
import io.lazylog.it.support.OnEachJdk;
import io.lazylog.it.support.Run;
import io.lazylog.it.support.Service;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Options and aop.xml files as people write them, and what the agent says about them. */
class ConfigurationIT {
  private static final String POINTCUT =
      "within(com.acme.service..*) AND !execution(* toString()) &amp;&amp; !execution(new(..))";
  private static final String GOOD = Service.aopXml(POINTCUT, "<!-- café -->");

  private static Jvm service() {
    return Service.PLAIN.jvm(Jdk.current()).flags(Service.TRACE);
  }

  static Stream<Arguments> spellings() {
    String declared = "<?xml version=\"1.0\" encoding=\"%s\"?>\n";
    return Stream.of(
        Arguments.of("BOM and CRLF", ("\uFEFF" + GOOD.replace("\n", "\r\n")).getBytes(UTF_8)),
        Arguments.of(
            "UTF-16", (declared.formatted("UTF-16") + GOOD).getBytes(StandardCharsets.UTF_16)),
        Arguments.of(
            "UTF-16 that claims UTF-8",
            ("\uFEFF" + declared.formatted("UTF-8") + GOOD).getBytes(StandardCharsets.UTF_16LE)),
        Arguments.of("Latin-1", (declared.formatted("ISO-8859-1") + GOOD).getBytes(ISO_8859_1)),
        Arguments.of("undeclared Latin-1", GOOD.getBytes(ISO_8859_1)),
        Arguments.of(
            "stray spaces",
            ("\n  "
                    + declared.formatted("UTF-8")
                    + GOOD.replace("=\"", " = \" ").replace("\"/>", " \" />"))
                .getBytes(UTF_8)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("spellings")
  void aFileIsReadHoweverItWasSaved(String how, byte[] xml) {
    assertThat(
            Service.events(
                service().classPath(Service.withAopXml(xml)).agent().run(Service.MAIN).healthy()))
        .isEqualTo(Service.EVENTS);
  }

  @OnEachJdk
  void noDtdOrEntityIsEverFetched(Jdk jdk) throws IOException {
    try (ServerSocket server = new ServerSocket(0, 10, InetAddress.getLoopbackAddress())) {
      String url = "http://127.0.0.1:" + server.getLocalPort() + "/aspectj.dtd";
      String withDtd = "<!DOCTYPE aspectj PUBLIC \"-//AspectJ//DTD//EN\" \"" + url + "\">" + GOOD;
      String withEntity =
          "<!DOCTYPE aspectj [<!ENTITY more SYSTEM \""
              + url
              + "\">]>"
              + Service.aopXml(POINTCUT, "&more;");

      Run dtd =
          Service.PLAIN
              .jvm(jdk)
              .flags(Service.TRACE)
              .classPath(Service.withAopXml(withDtd))
              .agent()
              .run(Service.MAIN)
              .healthy();
      Run entity =
          Service.PLAIN
              .jvm(jdk)
              .classPath(Service.withAopXml(withEntity))
              .agent()
              .run(Service.MAIN)
              .succeeded();

      assertThat(Service.events(dtd)).isEqualTo(Service.EVENTS);
      assertThat(entity.onlyMessage()).contains("never fetched");
      server.setSoTimeout(1);
      assertThatThrownBy(server::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }

  static Stream<Arguments> brokenFiles() {
    return Stream.of(
        Arguments.of(GOOD.replace("AND", "&&"), "aop.xml:4:", "write AND or &amp;&amp;"),
        Arguments.of(
            Service.aopXml("execution(* *(..)", ""),
            "aop.xml:4:",
            "bad pointcut 'execution(* *(..)': expected )"),
        Arguments.of(Service.aopXml("exection()", ""), "aop.xml:4:", "bad pointcut 'exection()'"),
        Arguments.of(
            GOOD.replace("FlowTracing", "FlowTraceing"),
            "aop.xml:3:",
            "write extends=\"io.lazylog.aspects.FlowTracing\""),
        Arguments.of(
            GOOD.replace("io.lazylog", "io.lazlog"), "aop.xml:3:", "unknown aspect io.lazlog"),
        Arguments.of(
            GOOD.replace("\"scope\"", "\"traced\""),
            "aop.xml:4:",
            "write <pointcut name=\"scope\""),
        Arguments.of(
            Service.aopXml(POINTCUT, "<exlude within='a..*'/>"),
            "aop.xml:7:",
            "did you mean <exclude>?"),
        Arguments.of(
            Service.aopXml(POINTCUT, "<exclude within='a..'/>"), "aop.xml:7:", "bad pattern 'a..'"),
        Arguments.of(GOOD + " ".repeat(1 << 20), "aop.xml:", "1 MB"),
        Arguments.of("<a>".repeat(60) + "</a>".repeat(60), "aop.xml:1:", "deeper than 50"),
        Arguments.of("", "aop.xml:", "load untouched"));
  }

  @ParameterizedTest(name = "{2}")
  @MethodSource("brokenFiles")
  void aBrokenFileGetsOneLineAndItsClassesLoadUntouched(
      String xml, String place, String causeOrFix) {
    Run run =
        Service.ANNOTATED
            .jvm(Jdk.current())
            .classPath(Service.withAopXml(xml))
            .agent()
            .run(Service.MAIN, "log")
            .succeeded();

    assertThat(run.onlyMessage()).contains("with spaces", place, causeOrFix);
    assertThat(run.lines()).contains("eval", "orders 3");
    assertThat(Service.events(run)).isEmpty();
  }

  @Test
  void filesAddUpTheirBoundsHoldForBothJobsAndForeignOnesHaveNoSay() {
    Path config =
        Service.withAopXml("<aspectj><weaver><exclude within='*..Main'/></weaver></aspectj>")
            .get(0)
            .resolve("META-INF/aop.xml");
    String foreign =
        "<aspectj><aspects><aspect name='other.Aspect'/></aspects><weaver><include within='other..*'/></weaver></aspectj>";

    Run run =
        Service.PLAIN
            .jvm(Jdk.current())
            .classPath(Service.withAopXml(GOOD))
            .classPath(Service.withAopXml(foreign))
            .agent("config=" + config, "level=info", "verbose=TRUE")
            .run(Service.MAIN, "log")
            .succeeded();

    assertThat(Service.events(run)).hasSameSizeAs(Service.EVENTS);
    assertThat(run.lines()).contains("eval");
    assertThat(
            run.err()
                .lines()
                .filter(line -> line.contains("aop.xml"))
                .map(line -> line.split(" ")[1]))
        .containsExactly("using", "ignored", "using");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "defr=auto|did you mean 'defer'?",
        "defer=bogus|: the choices are [",
        "defer=stirct|did you mean 'strict'?",
        "untraced=com.acme.Orders.add|did you mean com.acme.Orders#add?",
        "trace=a.B#c()|without brackets",
        "verbose|write verbose=VALUE",
        "trace=a..*,b..*|':' a list's items",
        "trace=com.(acme|bad value 'com.(acme' for option 'trace'",
        "maxEventsPerSecond=many|whole number",
        "config=missing.xml|missing.xml; give the path",
        "report=.|cannot write there"
      })
  void aBadOptionStopsTheJvmWithOneLine(String option, String message) {
    Run run = service().agent(option).run(Service.MAIN);

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.onlyMessage()).contains(message);
    assertThat(run.out()).isEmpty();
    assertThat(run.directory()).isEmptyDirectory();
  }

  @OnEachJdk
  void anArgumentBeatsAPropertyWhichBeatsTheEnvironment(Jdk jdk) {
    Run run =
        Service.PLAIN
            .jvm(jdk)
            .env("LAZYLOG_TRACE", "com.acme.service..*")
            .env("LAZYLOG_LEVEL", "error")
            .env("LAZYLOG_PORT", "unrelated")
            .flags("-Dlazylog.level=Warn", "-Dlazylog.defer=auto")
            .agent("DEFER=Off")
            .run(Service.MAIN, "log")
            .healthy();

    assertThat(run.lines()).contains("eval", "WARN Enter fallback()");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "execution(public * org.other..*(..))",
        "execution(* org.other..*.*(..)) || execution(org.other..new(..))",
        "execution(* org.other.Service+.find*(..))",
        "within(org.other..*) AND !execution(* toString())",
        "execution(@org.other.Timed * *(..))",
        "@annotation(org.other.Timed) || @within(org.other.Timed)"
      })
  void theWeaverStartsOnlyForAClassThatCouldMatch(String pointcut) {
    Run run =
        service()
            .classPath(Service.withAopXml(Service.aopXml(pointcut, "")))
            .agent()
            .flags("-verbose:class")
            .run(Service.MAIN)
            .succeeded();

    assertThat(run.lines().stream().filter(line -> line.contains("BcelWeaver"))).isEmpty();
    assertThat(run.onlyMessage()).contains("matched nothing");
  }

  @OnEachJdk
  void verboseSaysWhatWasFoundAndDone(Jdk jdk) {
    Run run = Service.ANNOTATED.jvm(jdk).agent("verbose=true").run(Service.MAIN, "log").succeeded();

    assertThat(run.err().lines())
        .allMatch(line -> line.startsWith("[lazylog] "))
        .contains(
            "[lazylog] deferred Main.java:13 com.acme.Main.main",
            "[lazylog] back end: org.apache.logging.slf4j.Log4jLogger",
            "[lazylog] traced Orders.java:14 com.acme.service.Orders.add",
            "[lazylog] com.acme.service.Orders.add is woven, but TRACE is off for the logger com.acme.service.Orders");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "trace=com.*|did you mean com..*?",
        "trace=com.acme|did you mean com.acme..*?",
        "trace=com.acme.Main.main|did you mean com.acme.Main#main?",
        "trace=com.acne..*|check the spelling",
        "trace=com.acme..*,exclude=com..*|check the signature, include, exclude",
        "execution(* com.*.*(..))|did you mean com..*?",
        "call(* com.acme..*(..))|only executions are traced"
      })
  void whatMatchedNothingIsReportedAtExit(String optionOrPointcut, String cause) {
    Jvm jvm =
        optionOrPointcut.startsWith("trace=")
            ? service().agent(optionOrPointcut)
            : service().classPath(Service.withAopXml(Service.aopXml(optionOrPointcut, ""))).agent();

    assertThat(jvm.run(Service.MAIN).succeeded().onlyMessage()).contains("matched nothing", cause);
  }
}
