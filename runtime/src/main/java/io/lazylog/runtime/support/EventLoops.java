package io.lazylog.runtime.support;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells the threads that serve many requests in turn, and so must not wait or read a file. Such
 * work goes to {@link Background}.
 */
public final class EventLoops {
  private static final long LOOK_AGAIN_NANOS = 50_000_000L;

  private static final String[] THREADS = {
    ".util.concurrent.FastThreadLocalThread",
    "reactor.core.scheduler.NonBlocking",
    ".internal.schedulers.NonBlockingThread",
    "xnio.XnioIoThread"
  };

  /** For a class of event loop, whether a thread of it may block all the same. */
  private static final ClassCache<Optional<MethodHandle>> MAY_BLOCK =
      new ClassCache<Optional<MethodHandle>>() {
        @Override
        protected Optional<MethodHandle> computeValue(Class<?> type) {
          return Supertypes.anyEndsWith(type, THREADS)
              ? Optional.of(exemption(type))
              : Optional.empty();
        }
      };

  private static volatile @Nullable Field blockHoundsTest;
  private static volatile long lookedForBlockHound = System.nanoTime() - LOOK_AGAIN_NANOS;

  private EventLoops() {}

  public static boolean isCurrent() {
    Thread thread = Thread.currentThread();
    if (thread instanceof Background) {
      return false;
    }
    try {
      MethodHandle mayBlock = MAY_BLOCK.get(thread.getClass()).orElse(null);
      return (mayBlock != null && !(boolean) mayBlock.invokeExact(thread))
          || isWatchedByBlockHound(thread);
    } catch (Throwable unsure) {
      return false;
    }
  }

  /** Vert.x and Netty have one class for both kinds of thread. */
  private static MethodHandle exemption(Class<?> type) {
    for (String name : new String[] {"isWorker", "permitBlockingCalls"}) {
      for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
        try {
          return MethodHandles.lookup()
              .findVirtual(owner, name, methodType(boolean.class))
              .asType(methodType(boolean.class, Thread.class));
        } catch (ReflectiveOperationException notHere) {
          // It may be in a class that is public.
        }
      }
    }
    return MethodHandles.dropArguments(
        MethodHandles.constant(boolean.class, false), 0, Thread.class);
  }

  /** A program can tell BlockHound of any thread. It may be installed at any time. */
  @SuppressWarnings("unchecked") // BlockHound declares it so.
  private static boolean isWatchedByBlockHound(Thread thread) throws ReflectiveOperationException {
    if (blockHoundsTest == null && System.nanoTime() - lookedForBlockHound >= LOOK_AGAIN_NANOS) {
      lookedForBlockHound = System.nanoTime();
      blockHoundsTest =
          Class.forName("reactor.blockhound.BlockHoundRuntime", false, null)
              .getField("threadPredicate");
    }
    Field field = blockHoundsTest;
    Predicate<Thread> test = field == null ? null : (Predicate<Thread>) field.get(null);
    return test != null && test.test(thread);
  }
}
