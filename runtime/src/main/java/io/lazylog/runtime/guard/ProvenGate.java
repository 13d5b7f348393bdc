package io.lazylog.runtime.guard;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.access.ClassInitialisation;
import io.lazylog.runtime.backend.Backends;
import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.proof.CalledMethod;
import io.lazylog.runtime.proof.NeverSkipped;
import io.lazylog.runtime.proof.Proof;
import io.lazylog.runtime.proof.Prover;
import io.lazylog.runtime.proof.Term;
import io.lazylog.runtime.support.Background;
import io.lazylog.runtime.support.ClassCache;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.EventLoops;
import io.lazylog.runtime.support.Handles;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Decides for one method of one logger class that no library declares, by having that method read.
 * The first calls are each read anew. Later ones are answered by the proofs that still hold.
 */
final class ProvenGate implements Term.Question {
  private static final MethodHandle READ = Handles.of(MethodHandles.lookup(), "read");
  private static final int READINGS_PER_PROOF = 16;
  private static final int MAX_PROOFS = 12;
  private static final int MAX_READINGS = MAX_PROOFS * READINGS_PER_PROOF;

  /**
   * A proof may name classes of other loaders. It is kept with one of those, so that it pins none
   * of them.
   */
  private static final ClassValue<List<MethodHandle>> KEPT_WITH =
      new ClassValue<List<MethodHandle>>() {
        @Override
        protected List<MethodHandle> computeValue(Class<?> type) {
          return new CopyOnWriteArrayList<>();
        }
      };

  private static final ClassValue<Map<String, ProvenGate>> BY_CLASS =
      new ClassValue<Map<String, ProvenGate>>() {
        @Override
        protected Map<String, ProvenGate> computeValue(Class<?> type) {
          return new ConcurrentHashMap<>();
        }
      };

  private final Class<?> type;
  private final CalledMethod method;
  private final AtomicInteger readings = new AtomicInteger();
  private final AtomicBoolean isHandedOver = new AtomicBoolean();
  private final boolean isBehindApi;
  private volatile @Nullable MutableCallSite proofs;

  /** The class that the last call was let through to initialise. */
  private volatile WeakReference<@Nullable Class<?>> awaited = new WeakReference<>(null);

  private ProvenGate(Class<?> type, CalledMethod method, boolean isBehindApi) {
    this.type = type;
    this.method = method;
    this.isBehindApi = isBehindApi;
  }

  /** The type is the receiver's class, or the owner of a static method. */
  static ProvenGate of(Class<?> type, String encodedMethod, boolean isBehindApi) {
    Map<String, ProvenGate> gates = BY_CLASS.get(type);
    if (!gates.containsKey(encodedMethod)) {
      gates.putIfAbsent(
          encodedMethod, new ProvenGate(type, CalledMethod.decode(encodedMethod), isBehindApi));
    }
    return requireNonNull(gates.get(encodedMethod));
  }

  @Override
  public boolean mayLog(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
    MutableCallSite known = proofs;
    try {
      return known == null ? read(a, b, c) : (boolean) known.getTarget().invokeExact(a, b, c);
    } catch (Throwable unsure) {
      return true;
    }
  }

  @Override
  public MethodHandle constant() {
    return site().dynamicInvoker();
  }

  boolean read(@Nullable Object a, @Nullable Object b, @Nullable Object c) {
    Prover prover = Prover.installed();
    if (prover == null || readings.get() > MAX_READINGS) {
      return true;
    }
    @Nullable Object[] operands = {a, b, c};
    if (!EventLoops.isCurrent()) {
      return prove(prover, operands);
    }
    // Proving reads class files. The loop gains only from a proof that is kept, so the next one is.
    // Its first call is not worth one, as it may yet initialise what the logger needs.
    if ((readings.get() > 0 || readings.getAndIncrement() > 0)
        && isHandedOver.compareAndSet(false, true)) {
      Background.submit(
          () -> {
            readings.updateAndGet(
                count -> count - count % READINGS_PER_PROOF + READINGS_PER_PROOF - 1);
            prove(prover, operands);
            isHandedOver.set(false);
          });
    }
    return true;
  }

  private boolean prove(Prover prover, @Nullable Object[] operands) {
    Class<?> used = awaited.get();
    if (used != null) {
      ClassInitialisation.noteLetThrough(used);
    }
    Proof proof = prover.prove(type, method, operands);
    awaited = new WeakReference<>(proof.awaited);
    int count = readings.incrementAndGet();
    boolean isKept = count % READINGS_PER_PROOF == 0;
    if (proof.mayAct
        && proof.awaited == null
        && (count == 1 || isKept)
        && GivenUp.isWorthSaying(type.getName())) {
      NeverSkipped obstacle = prover.obstacleTo(type, method, operands, isKept);
      if (obstacle != null) {
        GivenUp.say(type.getName(), obstacle.reason, remedy(obstacle, operands[0]));
      }
    }
    // Where only a later reading can find the class initialised, there must be one.
    if (isKept && (proof.awaited == null || ClassInitialisation.canBeTold())) {
      keep(proof);
    } else if (count > MAX_READINGS && !proof.mayAct) {
      GivenUp.say(
          type.getName(), "its test goes more than " + MAX_PROOFS + " different ways", null);
    }
    return proof.mayAct;
  }

  private synchronized MutableCallSite site() {
    MutableCallSite site = proofs == null ? new MutableCallSite(READ.bindTo(this)) : proofs;
    proofs = site;
    return site;
  }

  private void keep(Proof proof) {
    try {
      MethodHandle applies = proof.applies();
      for (Class<?> met : proof.classes) {
        if (!ClassCache.outlives(met, type)) {
          KEPT_WITH.get(met).add(applies);
          applies =
              Handles.of(MethodHandles.lookup(), "appliesIfAlive")
                  .bindTo(new WeakReference<>(applies));
          break;
        }
      }
      MutableCallSite site = site();
      site.setTarget(
          MethodHandles.guardWithTest(
              applies, Link.MAY_LOG.always(proof.mayAct), site.getTarget()));
    } catch (IllegalAccessException | RuntimeException | LinkageError | StackOverflowError e) {
      Console.explain("cannot keep what was shown of " + type.getName() + ": " + e);
    }
  }

  static boolean appliesIfAlive(
      WeakReference<MethodHandle> proof, @Nullable Object a, @Nullable Object b, @Nullable Object c)
      throws Throwable {
    MethodHandle applies = proof.get();
    return applies != null && (boolean) applies.invokeExact(a, b, c);
  }

  private @Nullable String remedy(NeverSkipped obstacle, @Nullable Object logger) {
    if (obstacle.mayDependOnCaller) {
      return null;
    }
    if (isBehindApi) {
      Class<?> unknown = logger == null ? null : Backends.unknownClassBehind(logger);
      return unknown == null ? null : "safe=" + unknown.getName();
    }
    return obstacle.levelCheck == null
        ? null
        : "guard=" + method.owner.replace('/', '.') + "." + method.name + "/" + obstacle.levelCheck;
  }
}
