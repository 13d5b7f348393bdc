package io.lazylog.runtime.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.invoke.MethodHandle;
import org.junit.jupiter.api.Test;

class CompiledCodeTest {
  @Test
  void eachDiscardSetsANewTargetSinceTheJvmIgnoresTheSameOne() {
    CompiledCode.OF_GUARDS.discard();
    MethodHandle first = CompiledCode.OF_GUARDS.getTarget();
    CompiledCode.OF_GUARDS.discard();
    assertThat(CompiledCode.OF_GUARDS.getTarget()).isNotSameAs(first);
  }
}
