package io.lazylog.runtime.capture;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.support.Privileged;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One frame of the current thread. Its method and line take time, so they are read on demand. */
final class StackFrame {
  private static final @Nullable MethodHandle WALK;
  private static final @Nullable MethodHandle CLASS_OF;
  private static final @Nullable MethodHandle ELEMENT_OF;

  static {
    MethodHandle[] found = Privileged.get(StackFrame::findWalker);
    WALK = found[0];
    CLASS_OF = found[1];
    ELEMENT_OF = found[2];
  }

  final Class<?> type;

  /** The walker's frame, until it is replaced by its element. */
  private Object source;

  private StackFrame(Class<?> type, Object source) {
    this.type = type;
    this.source = source;
  }

  /** The innermost frame comes first. The reader must not keep the frames. */
  static <T> T walk(int limit, Function<Iterator<StackFrame>, T> reader) {
    if (WALK == null) {
      return reader.apply(onJava8().limit(limit).iterator());
    }
    List<T> result = new ArrayList<>(1);
    Function<Stream<?>, Object> walk =
        frames -> result.add(reader.apply(frames.limit(limit).map(StackFrame::of).iterator()));
    call(WALK, walk);
    return result.get(0);
  }

  String method() {
    return element().getMethodName();
  }

  int line() {
    return element().getLineNumber();
  }

  private StackTraceElement element() {
    if (!(source instanceof StackTraceElement)) {
      source = call(ELEMENT_OF, source);
    }
    return (StackTraceElement) source;
  }

  private static StackFrame of(Object frame) {
    return new StackFrame((Class<?>) call(CLASS_OF, frame), frame);
  }

  private static Object call(@Nullable MethodHandle method, Object operand) {
    try {
      return (Object) requireNonNull(method).invokeExact(operand);
    } catch (RuntimeException | Error unchecked) {
      throw unchecked;
    } catch (Throwable impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** The two lists differ in the frames of reflection, so they are joined by name. */
  private static Stream<StackFrame> onJava8() {
    Class<?>[] classes = Privileged.get(ClassContext::new).classes();
    return Stream.of(new Throwable().getStackTrace())
        .map(
            element ->
                new StackFrame(
                    Stream.of(classes)
                        .filter(type -> type.getName().equals(element.getClassName()))
                        .findFirst()
                        .orElse(Object.class),
                    element));
  }

  private static MethodHandle[] findWalker() {
    try {
      Class<?> walker = Class.forName("java.lang.StackWalker");
      Class<?> frame = Class.forName("java.lang.StackWalker$StackFrame");
      Class<?> option = Class.forName("java.lang.StackWalker$Option");
      Object instance =
          walker
              .getMethod("getInstance", option)
              .invoke(null, option.getField("RETAIN_CLASS_REFERENCE").get(null));
      MethodHandles.Lookup lookup = MethodHandles.lookup();
      return Stream.of(
              lookup.unreflect(walker.getMethod("walk", Function.class)).bindTo(instance),
              lookup.unreflect(frame.getMethod("getDeclaringClass")),
              lookup.unreflect(frame.getMethod("toStackTraceElement")))
          .map(handle -> handle.asType(MethodType.genericMethodType(1)))
          .toArray(MethodHandle[]::new);
    } catch (ReflectiveOperationException java8) {
      return new MethodHandle[3];
    }
  }

  private static final class ClassContext extends SecurityManager {
    Class<?>[] classes() {
      return getClassContext();
    }
  }
}
