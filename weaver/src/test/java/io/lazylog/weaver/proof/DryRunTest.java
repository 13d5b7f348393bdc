package io.lazylog.weaver.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.lazylog.runtime.proof.CalledMethod;
import io.lazylog.runtime.proof.NeverSkipped;
import io.lazylog.runtime.proof.Proof;
import io.lazylog.weaver.support.CompiledSource;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Each row is what a logger does with its message {@code m} while off, and what must be found. */
class DryRunTest {
  private static final CalledMethod DEBUG =
      new CalledMethod("demo/Log", "debug", "(Ljava/lang/Object;)V", false, 0);

  private static final String COMMON =
      """
      package demo;
      class Log implements Runnable {
        boolean on;
        int count, one = 1;
        Object text = "text";
        Log next = this;
        int[] table = {1, 2};
        boolean isDebugEnabled() { return on; }
        void debug(Object m) {}
        static String render(Object m) { return m.toString(); }
        synchronized void lock() {}
        public void run() { on = true; one = 0; text = 1; next = null; table = new int[0]; }
      }
      class Loud { static int n; static { Noise.made++; } static void touch() {} }
      class Heir extends Loud { static void touchHeir() {} }
      class Noise { static int made; }
      class Quiet { static boolean on = Boolean.getBoolean("quiet.on"); }
      class Box { int n; Box next; }
      class Mortal { @SuppressWarnings("all") protected void finalize() { Noise.made++; } }
      enum Kind { FINE, GRAVE }
      """;

  @TestFactory
  Stream<DynamicTest> isIdle() {
    return rows(
        """
        if (on) count++;
        String s = "a" + m + one; if (on) count++;
        if (new StringBuilder().append(m).length() > 3 && on) count++;
        if (Quiet.on) count++;
        long mask = count; if ((4 & (int) mask) != 0) count++;
        switch (Kind.FINE) { case GRAVE: count++; default: }
        if (m instanceof String) { String s = (String) m; }
        Box box = new Box(); box.n = 2; if (box.n != 2 || box.next != null) count++;
        Object[] all = {m, text}; String.format("%s %s", all);
        try { render(m); } catch (RuntimeException ignored) {}
        try { render(m); } finally { if (on) count++; }
        try { if (on) count++; } catch (RuntimeException e) { count++; }
        """,
        row -> assertThat(row.outcome().end).isNull());
  }

  @TestFactory
  Stream<DynamicTest> mayAct() {
    return rows(
        """
        count++;                                                       // writes the field count
        Noise.made = 0;                                                // writes the field made
        table[0] = 1;                                                  // writes to an array
        if (m == null) count++;                                        // writes the field
        Loud.touch();                                                  // may initialise demo.Loud
        Heir.touchHeir();                                              // may initialise demo.Heir
        new Loud();                                                    // may initialise demo.Loud
        if (m instanceof Error && Loud.n > 0) return;                  // may initialise demo.Loud
        if (m instanceof Error && Quiet.on) return;                    // may initialise demo.Quiet
        try { render(m); } catch (RuntimeException e) { count++; }     // writes the field
        try { String.format("%d", m); } catch (Error e) { count++; }   // writes the field
        try { render(m); } catch (Error e) {} catch (Exception e) { count++; } // writes the field
        try { try { render(m); } finally { next.isDebugEnabled(); } } catch (Throwable e) { count++; } // writes the field
        String s = (String) m;                                         // may fail to cast
        Integer n = (Integer) text;                                    // ClassCastException
        int n = 1 / count;                                             // may divide by zero
        int n = table[2];                                              // ArrayIndexOutOfBounds
        Object made = new int[count - 1];                              // may be negative
        Object[] all = new String[1]; all[0] = m;                      // may store the wrong type
        int n = new Box().next.n;                                      // NullPointerException
        new Mortal();                                                  // makes a demo.Mortal
        lock();                                                        // takes a lock
        synchronized (this) {}                                         // takes a lock
        throw null;                                                    // throws an exception
        ((Runnable) () -> {}).run();                                   // an object that is unknown
        while (!on) {}                                                 // runs too long
        debug(m);                                                      // too many calls deep
        """,
        row -> {
          assertThat(row.outcome().end.reason()).contains(row.comment);
          assertThat(row.staticField("demo.Noise", "made")).isEqualTo(0);
        });
  }

  @TestFactory
  Stream<DynamicTest> aProofEndsOnceTheCallWouldActOrThrow() {
    return rows(
        """
        if (on) count++;
        String s = (String) text;
        int n = next.count;
        next.isDebugEnabled();
        int n = 1 / one;
        int n = table[1];
        Object made = new int[one - 1];
        """,
        row -> {
          Proof proof = row.outcome().proof;
          MethodHandle applies = proof.applies();
          assertThat(proof.mayAct).isFalse();
          assertThat((boolean) applies.invoke(row.logger, null, null)).isTrue();
          row.logger.run();
          assertThat((boolean) applies.invoke(row.logger, null, null)).isFalse();
        });
  }

  @TestFactory
  Stream<DynamicTest> aFaultIsNeitherAnObstacleNorTakenForGranted() {
    return rows(
        """
        String s = (String) text;
        int n = next.count;
        int n = table[1];
        """,
        row -> {
          Constructor<?> another = row.logger.getClass().getDeclaredConstructor();
          another.setAccessible(true);
          row.logger.run();
          Outcome failed = row.outcome();

          assertThat(failed.end.kind).isEqualTo(MayAct.Kind.EXPECTED);
          assertThat((boolean) failed.proof.applies().invoke(row.logger, null, null)).isTrue();
          assertThat((boolean) failed.proof.applies().invoke(another.newInstance(), null, null))
              .isFalse();
        });
  }

  @TestFactory
  Stream<DynamicTest> anObstacleIsNamedOnlyWhileTheLevelIsOff() {
    return rows(
        """
        count++;                                         // writes the field count
        if (new Throwable().getStackTrace().length > 3) return; // looks at the stack
        Thread.currentThread().getStackTrace();          // looks at the stack
        StackWalker.getInstance().getCallerClass();      // looks at the stack
        """,
        row -> {
          NeverSkipped obstacle = row.obstacle();
          assertThat(obstacle.reason)
              .startsWith("while isDebugEnabled says no")
              .endsWith(row.comment);
          assertThat(obstacle.levelCheck).isEqualTo("isDebugEnabled");
          assertThat(obstacle.mayDependOnCaller).isEqualTo(row.comment.contains("stack"));
          row.logger.run();
          assertThat(row.obstacle()).isNull();
        });
  }

  /** Each row runs in a loader of its own, where no class is initialised yet. */
  private static Stream<DynamicTest> rows(String table, ThrowingConsumer<Row> check) {
    List<String[]> rows = table.lines().map(line -> (line + "// ").split(" *// ?", -1)).toList();
    StringBuilder source = new StringBuilder(COMMON);
    for (int n = 0; n < rows.size(); n++) {
      source.append(
          "class Row%d extends Log { void debug(Object m) { %s } }%n".formatted(n, rows.get(n)[0]));
    }
    CompiledSource classes = CompiledSource.of(source.toString(), List.of());
    return IntStream.range(0, rows.size())
        .mapToObj(
            n ->
                dynamicTest(
                    rows.get(n)[0],
                    () -> check.accept(new Row(make(classes, "demo.Row" + n), rows.get(n)[1]))));
  }

  private static Runnable make(CompiledSource source, String name) throws Exception {
    ClassLoader loader =
        new ClassLoader(null) {
          @Override
          protected Class<?> findClass(String wanted) throws ClassNotFoundException {
            byte[] bytes = source.classes().get(wanted.replace('.', '/'));
            return bytes == null
                ? super.findClass(wanted)
                : defineClass(wanted, bytes, 0, bytes.length);
          }

          @Override
          public InputStream getResourceAsStream(String file) {
            byte[] bytes = source.classes().get(file.replace(".class", ""));
            return bytes == null ? null : new ByteArrayInputStream(bytes);
          }
        };
    var constructor = loader.loadClass(name).getDeclaredConstructor();
    constructor.setAccessible(true);
    return (Runnable) constructor.newInstance();
  }

  private record Row(Runnable logger, String comment) {
    Outcome outcome() {
      return Outcome.of(LoadedClass.of(logger.getClass()), DEBUG, operands());
    }

    NeverSkipped obstacle() {
      return new DryRunProver().obstacleTo(logger.getClass(), DEBUG, operands(), true);
    }

    Object staticField(String type, String name) throws ReflectiveOperationException {
      var field = logger.getClass().getClassLoader().loadClass(type).getDeclaredField(name);
      field.setAccessible(true);
      return field.get(null);
    }

    private Object[] operands() {
      return new Object[] {logger, null, null};
    }
  }
}
