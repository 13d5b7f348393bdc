package io.lazylog.weaver.guard;

import static org.assertj.core.api.Assertions.assertThat;

import io.lazylog.runtime.support.Console;
import io.lazylog.weaver.ClassPlan;
import io.lazylog.weaver.Planner;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ConstantPool;
import io.lazylog.weaver.classfile.DeclaredMethod;
import io.lazylog.weaver.link.LinksLocator;
import io.lazylog.weaver.options.Options;
import io.lazylog.weaver.plan.Guard;
import io.lazylog.weaver.plan.Statement;
import io.lazylog.weaver.plan.Verdict;
import io.lazylog.weaver.support.CompiledSource;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class GuardInserterTest {
  /** The verifier infers a String before each statement, and is told of an Object inside it. */
  @Test
  void aFrameAmongTheArgumentsMayWeakenALocal() throws Exception {
    CompiledSource compiled =
        CompiledSource.of(
            """
            class Cases {
              Object widened(org.slf4j.Logger log, boolean b) {
                Object o = "text";
                log.debug("m" + (b ? 1 : o.hashCode()));
                return o;
              }
              Object inANew(org.slf4j.Logger log, int n) {
                return new StringBuilder(switch (n) { default -> { Object o = "text"; log.debug("m" + (n > 0 ? o : n)); yield o.hashCode(); } });
              }
            }
            """,
            List.of());

    assertThat(compiled.judge(List.of("defer=all")))
        .extracting(statement -> statement.verdict)
        .containsExactly(Verdict.DEFERRED, Verdict.DEFERRED);
  }

  @Test
  void aMethodWhoseGuardWouldNotVerifyStaysAsItWas() throws Exception {
    CompiledSource compiled =
        CompiledSource.of(
            """
            class Cases {
              void sound(org.slf4j.Logger log, Object o) { log.debug("m" + o); }
              void broken(org.slf4j.Logger log, Object o) { log.debug("m" + o); }
            }
            """,
            List.of());
    ClassPlan plan =
        new Planner(Options.of(List.of()), compiled, List.of())
            .analyse(new ConstantPool(compiled.read("Cases")));
    Statement broken = plan.statements.get(1);
    Guard right = broken.guards.get(0);
    // It would leave a value on the stack only when it skips.
    Guard wrong =
        new Guard(
            right.skipped,
            right.test,
            right.spec,
            right.head,
            right.operands,
            right.headLoads,
            Guard.Result.NULL);
    List<String> said = new ArrayList<>();

    Console.divert(said);
    byte[] bytes =
        new GuardInserter(plan.file, new LinksLocator(null), false)
            .insert(
                List.of(plan.statements.get(0), broken.skipping(List.of(wrong), broken.unproven)));
    Console.divert(null);

    List<DeclaredMethod> before = plan.file.methods();
    List<DeclaredMethod> after = new ClassFile(new ConstantPool(bytes)).methods();
    assertThat(after.get(1).codeSize()).isGreaterThan(before.get(1).codeSize());
    assertThat(after.get(2).codeSize()).isEqualTo(before.get(2).codeSize());
    assertThat(said).singleElement().asString().contains("Cases.broken", "would not verify");
  }
}
