package io.lazylog.runtime.capture;

import io.lazylog.runtime.library.Libraries;
import io.lazylog.runtime.proof.CheckUses;
import io.lazylog.runtime.proof.Prover;
import io.lazylog.runtime.support.ClassCache;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A frame outside the logging libraries that a level check has come from. */
final class Asker {
  /** Enough for the filter, the back end, and the bridges and wrappers before it. */
  private static final int MAX_FRAMES = 40;

  private static final String OWN_PACKAGE =
      Asker.class.getName().substring(0, Asker.class.getName().indexOf("capture."));

  private static final ClassCache<Boolean> IS_LOGGING =
      ClassCache.of(
          type -> {
            String name = type.getName().replace('.', '/');
            return Libraries.owns(name) || name.matches("(java|jdk|sun)/.*");
          });

  private static final ClassCache<AtomicReference<@Nullable Optional<CheckUses>>> USES =
      ClassCache.of(type -> new AtomicReference<>());

  final Class<?> type;
  final String method;
  final int line;

  /** The method that it calls there. */
  final String callee;

  /** Whether it makes a statement, and the library checks the level for that. */
  private boolean isStatement;

  /** False where it calls the JDK, which may log by itself and then call the program back. */
  final boolean callsALogger;

  Asker(StackFrame frame, StackFrame callee) {
    type = frame.type;
    method = frame.method();
    line = frame.line();
    this.callee = callee.method();
    callsALogger =
        IS_LOGGING.get(callee.type) && Libraries.owns(callee.type.getName().replace('.', '/'));
  }

  /** The first such frame, and the callers of each wrapper. None if lazylog itself is asking. */
  static List<Asker> ofCurrentCheck() {
    return StackFrame.walk(MAX_FRAMES, frames -> takeFrom(frames, new StackFrame[1]));
  }

  /** The same from a walk that goes on. It leaves the last frame that it took in the array. */
  static List<Asker> takeFrom(Iterator<StackFrame> frames, StackFrame[] last) {
    List<Asker> askers = new ArrayList<>(1);
    boolean isPastFilter = false;
    while (frames.hasNext()) {
      StackFrame callee = last[0];
      last[0] = frames.next();
      if (last[0].type.getName().startsWith(OWN_PACKAGE)) {
        if (isPastFilter) {
          break;
        }
      } else if (IS_LOGGING.get(last[0].type)) {
        isPastFilter |= last[0].type.getName().endsWith("Logger");
      } else {
        Asker asker = new Asker(last[0], callee);
        asker.isStatement = askers.isEmpty() && !asker.callee.startsWith("is");
        askers.add(asker);
        if (!asker.handsAnswerOn()) {
          break;
        }
      }
    }
    return askers;
  }

  boolean isStatement() {
    return isStatement;
  }

  /** Null if the class has no file, or has not been read yet. */
  @Nullable CheckUses uses() {
    Optional<CheckUses> known = USES.get(type).get();
    return known == null ? null : known.orElse(null);
  }

  boolean isRead() {
    return USES.get(type).get() != null;
  }

  void read() {
    Prover prover = Prover.installed();
    if (!isRead()) {
      USES.get(type).set(Optional.ofNullable(prover == null ? null : prover.checkUsesIn(type)));
    }
  }

  boolean isAt(Asker other) {
    return type == other.type
        && line == other.line
        && method.equals(other.method)
        && callee.equals(other.callee);
  }

  String place() {
    return type.getName() + "." + method + ":" + line;
  }

  private boolean handsAnswerOn() {
    CheckUses uses = isStatement() ? null : uses();
    return uses != null && uses.handsAnswerOn(method);
  }
}
