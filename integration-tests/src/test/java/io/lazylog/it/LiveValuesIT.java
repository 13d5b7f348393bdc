package io.lazylog.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.it.support.Jdk;
import io.lazylog.it.support.Libraries;
import io.lazylog.it.support.Program;
import io.lazylog.it.support.Run;
import io.lazylog.it.support.Service;
import org.junit.jupiter.api.Test;

/** Showing a value neither uses it up nor runs the functions behind it. */
class LiveValuesIT {
  private static final String SOURCE =
"""
import com.google.common.collect.*;
import java.util.*;
public class Main {
  static int calls;
  static <T> T counted(T value) { calls++; return value; }
  @io.lazylog.Traced static void take(Object value) {}
  public static void main(String[] args) {
    Queue<Integer> queue = new ArrayDeque<>(List.of(1, 2));
    Iterator<Integer> cursor = List.of(1, 2).iterator();
    Iterable<Integer> once = () -> cursor;
    take(FluentIterable.from(once));
    take(Iterables.concat(once, once));
    take(Iterables.limit(once, 5));
    take(Iterables.consumingIterable(queue));
    take(Iterables.transform(queue, Main::counted));
    take(Lists.transform(List.of(1), Main::counted));
    take(Collections2.filter(queue, value -> counted(true)));
    take(Maps.transformValues(Map.of(1, 2), Main::counted));
    take(ImmutableList.of(1, 2));
    take(java.nio.file.Path.of("shown"));
    System.out.println("left " + queue + " " + Lists.newArrayList(cursor) + " " + calls);
  }
}""";

  @Test
  void viewsAreNamedAndPlainCollectionsShown() {
    Program program =
        Program.ofSource(SOURCE, Libraries.LOG4J, "com.google.guava:guava:33.5.0-jre");

    Run plain = program.jvm(Jdk.current()).run("Main").healthy();
    Run traced = program.jvm(Jdk.current()).agent().flags(Service.TRACE).run("Main").healthy();

    assertThat(plain.lines()).containsExactly("left [1, 2] [1, 2] 0");
    assertThat(traced.lines())
        .containsAll(plain.lines())
        .contains("TRACE Enter take(value=[1, 2])", "TRACE Enter take(value=shown)");
  }
}
