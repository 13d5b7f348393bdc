package io.lazylog.runtime.library.logback.bridge;

import ch.qos.logback.classic.pattern.CallerDataConverter;
import ch.qos.logback.classic.pattern.ThrowableProxyConverter;
import ch.qos.logback.core.pattern.CompositeConverter;
import ch.qos.logback.core.pattern.Converter;
import io.lazylog.runtime.access.PrivateAccess;
import io.lazylog.runtime.proof.Prover;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** Finds how much of the stack a pattern shows. */
final class PatternNeeds {
  private static final int REMEMBERED = 64;
  private static final String IGNORES_CALLER =
      ".*/ILoggingEvent\\.(?!.*CallerData)\\w+|ch/qos/logback/core/pattern/Converter\\.write";

  private final Field childField = PrivateAccess.field(CompositeConverter.class, "childConverter");
  private final Field depthField = PrivateAccess.field(CallerDataConverter.class, "depthEnd");

  /** By the identity hash of the first converter. A layout that is restarted has new converters. */
  private final @Nullable Known[] known = new Known[REMEMBERED];

  PatternNeeds() throws ReflectiveOperationException {}

  @SuppressWarnings("ReferenceEquality")
  CallerNeed of(Converter<?> head) throws ReflectiveOperationException {
    int slot = System.identityHashCode(head) & (REMEMBERED - 1);
    Known entry = known[slot];
    if (entry == null || entry.head.get() != head) {
      entry = new Known(head, ofChain(head));
      known[slot] = entry;
    }
    return entry.need;
  }

  private CallerNeed ofChain(@Nullable Converter<?> head) throws ReflectiveOperationException {
    CallerNeed need = CallerNeed.NOTHING;
    for (Converter<?> at = head; at != null; at = at.getNext()) {
      need = need.and(ofOne(at));
      if (at instanceof CompositeConverter) {
        need = need.and(ofChain((Converter<?>) childField.get(at)));
      }
    }
    return need;
  }

  private CallerNeed ofOne(Converter<?> converter) throws ReflectiveOperationException {
    String name = converter.getClass().getName();
    boolean isKnown =
        name.startsWith("ch.qos.logback.classic.")
            || name.startsWith("ch.qos.logback.core.")
            || name.startsWith("org.springframework.boot.logging.logback.");
    if (!isKnown) {
      return ignoresCaller(converter.getClass())
          ? CallerNeed.NOTHING
          : CallerNeed.ofUnknown(converter);
    }
    if (hasEvaluators(converter)) {
      return CallerNeed.ofUnknown(converter);
    }
    if (converter instanceof CallerDataConverter) {
      return depthField.getInt(converter) <= 1
          ? CallerNeed.FIRST_FRAME
          : CallerNeed.ofUnknown(converter);
    }
    return name.endsWith("OfCallerConverter") ? CallerNeed.FIRST_FRAME : CallerNeed.NOTHING;
  }

  /** A composite's children, which it hands the event to, are looked at by themselves. */
  private static boolean ignoresCaller(Class<?> type) {
    Prover prover = Prover.installed();
    return prover != null
        && prover.onlyHandsTo(
            type,
            "convert",
            "(Ljava/lang/Object;)Ljava/lang/String;",
            call -> call.matches(IGNORES_CALLER));
  }

  /** An evaluator is the user's code, and gets the event. */
  private static boolean hasEvaluators(Converter<?> converter) throws ReflectiveOperationException {
    return (converter instanceof CallerDataConverter
            || converter instanceof ThrowableProxyConverter)
        && PrivateAccess.field(converter.getClass(), "evaluatorList").get(converter) != null;
  }

  private static final class Known {
    final WeakReference<Object> head;
    final CallerNeed need;

    Known(Object head, CallerNeed need) {
      this.head = new WeakReference<>(head);
      this.need = need;
    }
  }
}
