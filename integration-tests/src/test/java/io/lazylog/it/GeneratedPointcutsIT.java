package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import io.lazylog.it.support.Run;
import io.lazylog.it.support.Service;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Random pointcuts over awkward methods: every class verifies, and the stock weaver agrees on what
 * matches.
 */
class GeneratedPointcutsIT {
  private static final String WEAVER = "org.aspectj:aspectjweaver:1.9.27";
  private static final int PACKAGES = 30;

  /** Each % is the package. */
  private static final String[] TESTS = {
    "this(%.Shapes.Audited)",
    "target(%.Shapes.Derived)",
    "this(java.lang.Runnable)",
    "args(String)",
    "args(long, .., Integer)",
    "args(.., %.Shapes.Audited)",
    "args(*, *)",
    "args(java.io.Serializable, ..)",
    "args()",
    "args(Object[])",
    "@this(%.Shapes.Tag)",
    "@target(%.Shapes.Tag)",
    "@args(%.Shapes.Tag)",
    "@args(.., %.Shapes.Tag)",
    "@within(%.Shapes.Tag)",
    "execution(%..new(..))",
    "execution(static * %..*(..))",
    "within(%.Shapes.Inner)"
  };

  private static final String[] FLOW_STARTS = {
    "execution(%.Shapes.Derived.new(..))",
    "execution(* %..guarded(..))",
    "execution(* %..fail(..))",
    "execution(* %..wide(..))",
    "execution(%.Shapes.Base.new(..))",
    "execution(* %..*(..))"
  };
  private static final String[] VALUES = {
    "\"s\"", "7", "null", "new Derived()", "new Base(\"b\")", "new Tagged()", "new Object[0]"
  };

  /** Each # is a value. */
  private static final String[] STATEMENTS = {
    "new Base(#);",
    "new Derived(#, 2L, \"c\");",
    "new Derived(3L, 1.5, #);",
    "shapes.new Inner(#).touch(#);",
    "wide(1L, 2.0, #);",
    "guarded(#);",
    "new Derived().pair(#, #);",
    "new Tagged().pair(#, #);",
    "Object captured$ = #; new Base(#) { @Override void pair(Object a, Object b) { take(captured$); } }.pair(#, #);",
    "try { new Derived(true, #); } catch (IllegalStateException e) { take(#); }",
    "spin(2, #);"
  };

  /** No last parameter is a primitive, for which the stock weaver's {@code @args} is bad code. */
  private static final String SHAPES =
"""
package %s;
public class Shapes {
  public interface Audited {}
  @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) public @interface Tag {}
  public static class Base {
    Base(Object content) {}
    Base(long a, Object b) { this(a > 1 ? b : "small"); take(b); }
    void pair(Object a, Object b) { a = "changed"; take(a); }
  }
  public static class Derived extends Base implements Audited {
    Derived() { super("d"); }
    Derived(Object a, long b, String c) { super(b, new Base(a)); for (int i = 0; i < 2; i++) { take(a); } }
    Derived(long a, double b, Object c) { this(b > 1 ? c : null, a, "c"); try { fail(c); } catch (IllegalStateException e) { take(c); } }
    Derived(boolean fails, Object c) { this(); if (fails) { fail(c); } }
  }
  @Tag public static class Tagged extends Base implements Runnable { Tagged() { super(null); } public void run() {} }
  public class Inner { Inner(Object a) { take(a); } synchronized Object touch(Object a) { return a; } }
  static void take(Object a) {}
  static void fail(Object a) { take(a); throw new IllegalStateException(); }
  static double wide(long a, double b, Object c) { if (c == null) { return a; } take(c); return b; }
  static void spin(int n, Object a) { while (n-- > 0) { take(a); } }
  static int guarded(Object a) { try { fail(a); return 1; } catch (RuntimeException e) { return 2; } finally { new Base(a); } }
  public static void run() { Shapes shapes = new Shapes(); %s }
}""";

  private static final String ORACLE =
"""
import org.aspectj.lang.*;
import org.aspectj.lang.annotation.*;
@Aspect public abstract class Oracle {
  @Pointcut public abstract void scope();
  @Before(value = "scope() && (execution(* *(..)) || execution(new(..)))", argNames = "at")
  public void enter(JoinPoint.StaticPart at) {
    System.out.println(at.getSignature().getDeclaringTypeName() + "." + at.getSignature().getName() + " Enter");
  }
}""";

  private Random random;
  private int names;

  @ParameterizedTest(name = "{0}, seed {1}")
  @MethodSource("io.lazylog.it.support.Jdk#withSeeds")
  void theSameExecutionsMatchAsUnderTheStockWeaver(Jdk jdk, int seed) {
    random = new Random(seed);
    Path sources = Project.scratch("pointcuts");
    StringBuilder aspects = new StringBuilder();
    StringBuilder calls = new StringBuilder();
    for (int n = 0; n < PACKAGES; n++) {
      String name = "gen.p" + n;
      Io.write(
          sources.resolve("p" + n + "/Shapes.java"),
          SHAPES.formatted(
              name, Stream.generate(this::statement).limit(12).collect(Collectors.joining(" "))));
      aspects.append(
          "<concrete-aspect name='Aspect%d' extends='PARENT'><pointcut name='scope' expression='%s'/></concrete-aspect>%n"
              .formatted(n, ("within(%..*) AND " + pointcut(3)).replace("%", name)));
      calls.append(name).append(".Shapes.run();");
    }
    Io.write(sources.resolve("Oracle.java"), ORACLE);
    Io.write(
        sources.resolve("Main.java"),
        "public class Main { public static void main(String[] a) { " + calls + " } }");
    Program program =
        Program.compile(
            sources,
            Libraries.resolve(Libraries.LOG4J, WEAVER),
            seed % 2 == 0 ? "-g" : "-g:lines,source",
            "-Xlint:none",
            "--release",
            "17");
    String xml =
        "<aspectj><aspects>"
            + aspects
            + "</aspects><weaver options='-Xlint:ignore'><include within='gen..*'/><include within='Oracle+'/></weaver></aspectj>";

    Run stock =
        program
            .jvm(jdk)
            .classPath(Service.withAopXml(xml.replace("PARENT", "Oracle")))
            .flags("-javaagent:" + Libraries.jar(WEAVER))
            .run("Main")
            .succeeded();
    Run traced =
        program
            .jvm(jdk)
            .classPath(Service.withAopXml(xml.replace("PARENT", "io.lazylog.aspects.FlowTracing")))
            .flags(Service.TRACE, "-Dpattern=%C.%M %marker %m")
            .agent()
            .run("Main")
            .succeeded();

    List<String> entries =
        traced.lines().stream()
            .filter(line -> line.contains(" ENTER["))
            .map(line -> line.split(" ")[0] + " Enter")
            .toList();
    assertThat(entries).hasSizeGreaterThan(300).isEqualTo(stock.lines());
    assertThat(traced.lines().stream().filter(line -> line.matches("\\S+ (EXIT|THROWING)\\[.*")))
        .hasSameSizeAs(entries);
    assertThat(traced.err().lines()).allMatch(line -> line.contains("matched nothing"));
  }

  @Test
  void aPrimitiveArgumentHasNoAnnotation() {
    Program program =
        Program.ofSource(
"""
public class Main {
  @Deprecated static class Old {}
  static void take(long a) {}
  static void take(Object a) {}
  public static void main(String[] args) { take(1); take(new Old()); take("new"); }
}""",
            Libraries.LOG4J);

    Run run =
        program
            .jvm(Jdk.current())
            .classPath(Service.withAopXml(Service.aopXml("@args(java.lang.Deprecated)", "")))
            .flags(Service.TRACE)
            .agent()
            .run("Main")
            .healthy();

    assertThat(run.linesStartingWith("TRACE Enter"))
        .singleElement()
        .asString()
        .contains("a=Main$Old@");
  }

  private String pointcut(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(7)) {
      case 0 -> pick(TESTS);
      case 1 -> "(" + pointcut(depth - 1) + " AND " + pointcut(depth - 1) + ")";
      case 2, 3 -> "(" + pointcut(depth - 1) + " || " + pointcut(depth - 1) + ")";
      case 4 -> "!" + pointcut(depth - 1);
      default ->
          (random.nextBoolean() ? "cflow(" : "cflowbelow(")
              + pick(FLOW_STARTS)
              + (random.nextBoolean() ? " AND " + pick(TESTS) : "")
              + ")";
    };
  }

  private String statement() {
    String statement = pick(STATEMENTS).replace("$", Integer.toString(names++));
    while (statement.contains("#")) {
      statement = statement.replaceFirst("#", "(Object) " + pick(VALUES));
    }
    return statement;
  }

  private String pick(String[] choices) {
    return choices[random.nextInt(choices.length)];
  }
}
