package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Io;
import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Project;
import io.lazylog.it.support.Run;
import io.lazylog.it.support.Service;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options that choose methods and quieten them. */
class TraceChoiceIT {
  private static Run run(Program program, String... options) {
    return program
        .jvm(Jdk.current())
        .flags(Service.TRACE)
        .agent(options)
        .run(Service.MAIN, "log")
        .healthy();
  }

  private static List<String> entered(Run run) {
    return run.linesStartingWith("TRACE Enter ").stream()
        .map(line -> line.split("[ (]")[2])
        .distinct()
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "trace=com.acme..*#add | add",
        "trace=com.acme.service.Orders#*o*|total open",
        "trace=com..*#add:com..*#fall* | add fallback",
        "trace=com.acme.service.*#new | Orders",
        "trace=com.acme.service..*,untraced=*..*#add:*..Orders#op* | total fallback",
        "trace=com.acme..*,untraced=com.acme.service..* | main work"
      })
  void patternsMayNameMethods(String options, String methods) {
    assertThat(entered(run(Service.PLAIN, options))).containsExactly(methods.split(" "));
  }

  @Test
  void untracedBeatsAnnotationsAndLeavesDeferralAlone() {
    Run run =
        Service.ANNOTATED
            .jvm(Jdk.current())
            .agent("untraced=com..*")
            .run(Service.MAIN, "log")
            .healthy();

    assertThat(Service.events(run)).isEmpty();
    assertThat(run.lines()).contains("orders 3").doesNotContain("eval");
  }

  @Test
  void tracingOffWeavesNothingAndStartsNoWeaver() {
    Run run =
        Service.ANNOTATED
            .jvm(Jdk.current())
            .classPath(Service.withAopXml(Service.aopXml("within(com..*)", "")))
            .flags("-verbose:class")
            .agent("tracing=off", "trace=com..*")
            .run(Service.MAIN, "log")
            .healthy();

    assertThat(Service.events(run)).isEmpty();
    assertThat(run.out()).doesNotContain("org.aspectj.");
    assertThat(run.lines()).contains("orders 3").doesNotContain("eval");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "catchLevel=debug | ERROR Throwing,DEBUG Catching,ERROR Throwing",
        "catchLevel=off | ERROR Throwing,ERROR Throwing",
        "exceptionLevel=warn | ERROR Throwing,ERROR Catching,ERROR Throwing"
      })
  void catchLevelAloneAlsoGovernsAnnotatedMethods(String option, String events) {
    assertThat(
            Service.events(run(Service.ANNOTATED, option)).stream()
                .filter(line -> line.matches("(?!TRACE)\\w+ (Throwing|Catching).*"))
                .map(line -> line.replaceAll("^(\\S+ \\S+).*", "$1")))
        .containsExactly(events.split(","));
  }

  @Test
  void theReadmesExampleIsQuietOnAHealthyProgram() {
    String options =
        Io.read(Project.ROOT.resolve("README.md"))
            .replaceAll("(?s).*?lazylog-agent.jar=(trace=[^']*)'.*", "$1");

    Run run = Service.PLAIN.jvm(Jdk.current()).agent(options).run(Service.MAIN).healthy();

    assertThat(run.lines())
        .isEqualTo(Service.PLAIN.jvm(Jdk.current()).run(Service.MAIN).healthy().lines());
  }

  @Test
  void aRepositoryOfSpringDataIsTracedOncePerCall() {
    String source =
"""
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.data.annotation.Id;
import org.springframework.data.keyvalue.core.KeyValueTemplate;
import org.springframework.data.keyvalue.repository.support.KeyValueRepositoryFactory;
import org.springframework.data.map.MapKeyValueAdapter;
import org.springframework.data.repository.CrudRepository;
public class Main {
  public record Book(@Id String id, String title) {}
  public interface Books extends CrudRepository<Book, String> {
    java.util.List<Book> findByTitle(String title);
    default int total() { return (int) count(); }
  }
  public interface Shop { void login(String user, String password); }
  static class RealShop implements Shop { public void login(String user, String password) {} }
  public interface Late { void close(int n); }
          static class LateTarget implements Late { public void close(int n) {} }
          static Late lateTarget() { return new LateTarget(); }
          public static void main(String[] args) {
    Books books = new KeyValueRepositoryFactory(new KeyValueTemplate(new MapKeyValueAdapter())).getRepository(Books.class);
    books.save(new Book("1", "Emma"));
    books.findByTitle("Emma");
    books.total();
    ((Books) new ProxyFactory(books).getProxy()).existsById("1");
    ((Shop) new ProxyFactory(new RealShop()).getProxy()).login("ann", "x");
            ((Late) java.lang.reflect.Proxy.newProxyInstance(Main.class.getClassLoader(), new Class<?>[] {Late.class},
                (self, method, given) -> method.invoke(lateTarget(), given))).close(2);
  }
}""";
    Program program =
        Program.ofSource(
            source, "org.springframework.data:spring-data-keyvalue:3.5.5", Libraries.LOGBACK);

    Run run =
        program
            .jvm(Jdk.current())
            .flags("-Dpattern=%level %c %m")
            .agent("trace=Main.Books+:Main.Shop+:Main.Late+", "level=info")
            .run("Main")
            .healthy();

    assertThat(run.lines().stream().filter(line -> line.contains(" Enter ")))
        .containsExactly(
            "INFO Main$Books Enter save(entity=Book[id=1, title=Emma])",
            "INFO Main$Books Enter findByTitle(arg0=Emma)",
            "INFO Main$Books Enter total()",
            "INFO Main$Books Enter count()",
            "INFO Main$Books Enter existsById(id=1)",
            "INFO Main$RealShop Enter login(user=ann, password=***)",
            "INFO Main$Late Enter close(arg0=2)");
  }
}
