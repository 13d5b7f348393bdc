package io.lazylog.runtime.guard;

import static java.lang.invoke.MethodType.methodType;

import io.lazylog.runtime.access.PrivateAccess;
import io.lazylog.runtime.backend.Mocks;
import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.link.SiteData;
import io.lazylog.runtime.support.Handles;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the test before a wrapper's call: an expression in prefix notation, after the name of
 * the called class. Every part becomes a handle that takes the three operands.
 *
 * <p>Today's tests are of {@code guard=}, and of calls on {@code super}. The parts that read fields
 * and compare occur in classes that earlier releases have woven, where they repeat the wrapper's
 * own test.
 */
final class WrapperGate {
  private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();
  private static final MethodType GUARD = Link.MAY_PASS.type();

  // The JVM's opcodes, by which a test names its comparisons.
  private static final int IF_ICMPEQ = 159;
  private static final int IF_ICMPNE = 160;
  private static final int IF_ICMPLT = 161;
  private static final int IF_ICMPGE = 162;
  private static final int IF_ICMPGT = 163;
  private static final int IF_ACMPEQ = 165;

  private final Class<?> caller;
  private final Iterator<String> tokens;
  private final Class<?> called;

  private WrapperGate(Class<?> caller, String spec) throws ClassNotFoundException {
    this.caller = caller;
    tokens = SiteData.fieldsOf(spec).iterator();
    called = Class.forName(tokens.next().replace('/', '.'), false, caller.getClassLoader());
  }

  static MethodHandle compile(Class<?> caller, String spec) throws ReflectiveOperationException {
    WrapperGate gate = new WrapperGate(caller, spec);
    MethodHandle test = gate.next(boolean.class);
    // Calling a method of an interface need not initialise it.
    if (!gate.called.isInterface()) {
      test = InitialisationBarrier.before(test, gate.called, caller);
    }
    test = unlessRedefined(gate.called, test);
    // Whatever went wrong will go wrong again in the real call, where the program expects it.
    MethodHandle letThrough =
        MethodHandles.dropArguments(Link.MAY_PASS.neutral(), 0, RuntimeException.class);
    return MethodHandles.catchException(test, RuntimeException.class, letThrough);
  }

  /** A mock of the wrapper must get every call, and its fields say nothing. */
  private static MethodHandle unlessRedefined(Class<?> type, MethodHandle test)
      throws ReflectiveOperationException {
    return MethodHandles.guardWithTest(
        LOOKUP.bind(Mocks.of(type), "isRedefined", methodType(boolean.class)),
        Link.MAY_PASS.neutral(),
        test);
  }

  private MethodHandle next(Class<?> type) throws ReflectiveOperationException {
    return MethodHandles.explicitCastArguments(next(), GUARD.changeReturnType(type));
  }

  private MethodHandle next() throws ReflectiveOperationException {
    String kind = tokens.next();
    switch (kind) {
      case "null":
        return apply(MethodHandles.constant(Object.class, null));
      case "int":
        return apply(MethodHandles.constant(int.class, nextNumber()));
      case "object":
        return operand(MethodHandles.identity(Object.class));
      case "number":
        return operand(Handles.of(LOOKUP, "unbox"));
      case "static":
        Field field = PrivateAccess.field(nextClass(), tokens.next());
        return apply(
            InitialisationBarrier.before(
                LOOKUP.unreflectGetter(field), field.getDeclaringClass(), caller));
      case "field":
        return apply(LOOKUP.unreflectGetter(PrivateAccess.field(nextClass(), tokens.next())));
      case "if":
        return MethodHandles.guardWithTest(
            next(boolean.class), next(boolean.class), next(boolean.class));
      case "compare":
        int opcode = nextNumber();
        return apply(
            MethodHandles.insertArguments(
                Handles.of(LOOKUP, opcode >= IF_ACMPEQ ? "compareObjects" : "compare"), 0, opcode));
      case "mayLog":
        return apply(
            new GuardSite(caller, PendingVerdict.guardData(tokens.next(), null), false)
                .dynamicInvoker());
      case "inherits":
        return apply(
            Handles.of(LOOKUP, "inherits").bindTo(new Inheritors(nextClass(), tokens.next())));
      case "call":
        return apply(declaredTest());
      default:
        return apply(Handles.of(LOOKUP, kind));
    }
  }

  /** Feeds a function with as many of the following expressions as it has parameters. */
  private MethodHandle apply(MethodHandle function) throws ReflectiveOperationException {
    int count = function.type().parameterCount();
    MethodHandle[] arguments = new MethodHandle[count];
    for (int i = 0; i < count; i++) {
      arguments[i] = next(function.type().parameterType(i));
    }
    return Handles.feed(function, arguments);
  }

  private MethodHandle operand(MethodHandle conversion) {
    return MethodHandles.permuteArguments(
        conversion, GUARD.changeReturnType(conversion.type().returnType()), nextNumber());
  }

  private MethodHandle declaredTest() throws ReflectiveOperationException {
    Class<?> owner = nextClass();
    String name = tokens.next();
    String descriptor = tokens.next();
    MethodType type = MethodType.fromMethodDescriptorString(descriptor, owner.getClassLoader());
    return LOOKUP.unreflect(
        PrivateAccess.open(owner.getDeclaredMethod(name, type.parameterArray())));
  }

  private Class<?> nextClass() throws ClassNotFoundException {
    String name = tokens.next().replace('/', '.');
    try {
      return Class.forName(name, false, called.getClassLoader());
    } catch (ClassNotFoundException belowTheWrapper) {
      return Class.forName(name, false, caller.getClassLoader());
    }
  }

  private int nextNumber() {
    return Integer.parseInt(tokens.next());
  }

  static int unbox(Object number) {
    return (Integer) number;
  }

  @SuppressWarnings("EnumOrdinal") // The wrapper's own way to compare levels.
  static int ordinal(Enum<?> value) {
    return value.ordinal();
  }

  static int and(int left, int right) {
    return left & right;
  }

  static boolean compare(int opcode, int left, int right) {
    switch (opcode) {
      case IF_ICMPEQ:
        return left == right;
      case IF_ICMPNE:
        return left != right;
      case IF_ICMPLT:
        return left < right;
      case IF_ICMPGE:
        return left >= right;
      case IF_ICMPGT:
        return left > right;
      default:
        return left <= right;
    }
  }

  static boolean compareObjects(int opcode, @Nullable Object left, @Nullable Object right) {
    return (left == right) == (opcode == IF_ACMPEQ);
  }

  static boolean inherits(Inheritors inheritors, Object target) {
    return target.getClass() == inheritors.owner || inheritors.get(target.getClass());
  }

  /** The subclasses that declare no method of the wrapper's name. */
  static final class Inheritors extends ClassValue<Boolean> {
    private final Class<?> owner;
    private final String method;

    Inheritors(Class<?> owner, String method) {
      this.owner = owner;
      this.method = method;
    }

    @Override
    protected Boolean computeValue(Class<?> type) {
      try {
        for (Class<?> below = type; below != owner; below = below.getSuperclass()) {
          if (below == null
              || Arrays.stream(below.getDeclaredMethods())
                  .anyMatch(m -> m.getName().equals(method))) {
            return false;
          }
        }
        return true;
      } catch (LinkageError unsure) {
        return false;
      }
    }
  }
}
