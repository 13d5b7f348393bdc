package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.OnEachJdk;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Run;
import io.lazylog.it.support.Service;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A marked secret goes through generated classes, values and texts, and never reaches the log. */
class GeneratedSecretsIT {
  private static final String SECRET = "\"zq7Marked\"";
  private static final int CLASSES = 120;
  private static final String[] WORDS = {
    "password", "dbPwd", "passphrase", "privateKey", "jwt", "accessToken", "API_KEY", "clientSecret"
  };

  /**
   * Each # is the class's number, % a secret word, and @ the secret. The declarations come before
   * the bar.
   */
  private static final String[] ROUTES = {
    "record C#(String user, String %) {} | new C#(\"ann\", @).%(); take(new C#(\"ann\", @));",
    "static class C# { String held; C# %(String v) { held = v; return this; } String %() { return held; } boolean has%() { return true; } } | C# c# = new C#().%(@); c#.%(); c#.has%();",
    "static class C# { C# with%(String v) { return this; } static String create%(int id) { return @; } } | new C#().with%(@); C#.create%(1);",
    "@Redact static class C# { String digits(String a, String b) { return a; } } static class D# extends C# { String more() { return @; } } | new C#().digits(@, @); new D#().more(); take(new D#());",
    "interface I# { @Redact String open(int n, @Redact String code); } static class C# implements I# { public String open(int n, String c) { return c; } } | new C#().open(1, @);",
    "interface I#<T> { void open(int n, @Redact T code); } static class C# implements I#<String> { public void open(int n, String c) {} } | new C#().open(1, @);",
    "static class B# { void use(int n, String %) {} } static class M# extends B# {} static class C# extends M# { @Override void use(int n, String p) { super.use(n, p); } } | new C#().use(1, @);",
    "public static class C# { public void login(String user, String %) {} } | subclass(C#.class, \"View#\").login(\"ann\", @);",
    "interface I# { void login(String user, String %); } static class C# implements I# { public void login(String user, String %) {} } | proxy(I#.class, new C#()).login(\"ann\", @);",
    "static class C# { @Override public String toString() { return \"C(name=ann, %=\" + @ + \", plan=gold)\"; } } | take(VALUE(new C#()));",
    "static class C# { static void fail() { throw new IllegalStateException(\"refused %=\" + @); } } | try { C#.fail(); } catch (IllegalStateException e) { take(e); }",
    "static class C# { static CompletableFuture<String> fetch%() { return CompletableFuture.completedFuture(@); } } | C#.fetch%();",
    "interface I# { void find(int n, @Named(\"%\") String p); } static class C# implements I# { public void find(int n, String p) {} } | new C#().find(1, @);",
    "static class C# { String % = @; String second() { return %; } static void put(String key, Object value) {} } | new C#().second(); C#.put(\"db.%\", @);",
    " | take(VALUE(Map.of(\"%\", @)));",
    " | take(VALUE(\"x\".repeat(#) + \" {\\\"%\\\": \\\"\" + @ + \"\\\"}\"));",
    " | take(VALUE(\"jdbc:x://db/shop?user=ann&%=\" + @)); take(java.net.URI.create(\"https://ann:\" + @ + \"\\u0040db/\"));"
  };

  private static final String[] WRAPPINGS = {
    "", "List.of", "Optional.of", "Arrays.asList", "Collections.singleton"
  };

  private static final String SOURCE =
"""
package secrets;
import io.lazylog.*;
import java.util.*;
import java.util.concurrent.CompletableFuture;
import net.bytebuddy.*;
public class Main {
  static void take(Object value) {}
        @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME) @interface Named { String value(); }
  @NotTraced static <T> T subclass(Class<T> type, String name) throws Exception {
    byte[] bytes = new ByteBuddy().subclass(type).name("secrets." + name).method(net.bytebuddy.matcher.ElementMatchers.named("login"))
        .intercept(net.bytebuddy.implementation.SuperMethodCall.INSTANCE).make().getBytes();
    return type.cast(java.lang.invoke.MethodHandles.lookup().defineClass(bytes).getConstructor().newInstance());
  }
  @NotTraced static <T> T proxy(Class<T> type, T target) {
    return type.cast(java.lang.reflect.Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, args) -> method.invoke(target, args)));
  }
  %s
  public static void main(String[] args) throws Exception { %s }
}""";

  @Test
  void whatKotlinGeneratesKeepsItToo() {
    Run run =
        Program.compileKotlin("kotlin-secrets")
            .jvm(Jdk.current())
            .flags(Service.TRACE)
            .agent("trace=*,exclude=kotlin..*")
            .run("SecretsKt")
            .healthy();

    assertThat(run.out())
        .doesNotContain("zq7")
        .contains(
            "Exit component1: ann",
            "Exit component2: ***",
            "Exit fetchToken: ***",
            "Enter constructor-impl");
  }

  @OnEachJdk
  void theSecretIsNeverLoggedAndEachLoginIsOnce(Jdk jdk) {
    Random random = new Random(jdk.version());
    StringBuilder classes = new StringBuilder();
    StringBuilder calls = new StringBuilder();
    for (int n = 0; n < CLASSES; n++) {
      String[] route =
          ROUTES[n < ROUTES.length ? n : random.nextInt(ROUTES.length)]
              .replace("#", Integer.toString(n))
              .replace("%", WORDS[random.nextInt(WORDS.length)])
              .replaceAll("@(?![A-Z])", SECRET)
              .replace("VALUE", WRAPPINGS[random.nextInt(WRAPPINGS.length)])
              .split("\\|");
      classes.append(route[0]).append('\n');
      calls.append(route[1]).append('\n');
    }
    Program program =
        Program.ofSource(
            SOURCE.formatted(classes, calls), Libraries.LOG4J, "net.bytebuddy:byte-buddy:1.18.17");

    Run run =
        program
            .jvm(jdk)
            .flags(Service.TRACE, "-Dpattern=%level %m %ex")
            .agent("trace=secrets..*")
            .run("secrets.Main")
            .healthy();

    assertThat(run.out())
        .doesNotContain("zq7")
        .contains("user=ann", "plan=gold", ": true (", "\tat secrets.Main");
    assertThat(run.linesStartingWith("TRACE Enter login(user=ann, "))
        .hasSize(calls.toString().split("\\.login\\(").length - 1);
  }
}
