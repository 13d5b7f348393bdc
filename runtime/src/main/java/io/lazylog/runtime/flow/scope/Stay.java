package io.lazylog.runtime.flow.scope;

import io.lazylog.runtime.logger.Severity;
import org.jspecify.annotations.Nullable;

/** A thread's being inside a scope, with the choices of all the scope methods that it is in. */
final class Stay {
  final Scope scope;
  private final Choice choice;
  private final @Nullable Stay outer;

  Stay(Scope scope, Choice choice, @Nullable Stay outer) {
    this.scope = scope;
    this.choice = choice;
    this.outer = outer;
  }

  /** Choices are shared, so the chain stays short however deep the calls go. */
  @SuppressWarnings("ReferenceEquality")
  Stay with(Choice inner) {
    for (Stay at = this; at != null; at = at.outer) {
      if (at.choice == inner) {
        return this;
      }
    }
    return new Stay(scope, inner, this);
  }

  boolean includes(String logger, Severity level) {
    return choice.includes(logger, level) || (outer != null && outer.includes(logger, level));
  }
}
