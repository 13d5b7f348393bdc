package io.lazylog.weaver.proof;

import io.lazylog.runtime.proof.Term;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * The calls that a dry run does not enter: those that only describe a message, and those that it
 * can simply make.
 */
final class UnreadCalls {
  /** Their methods only work out a new value, unless they are void. */
  private static final List<String> VALUE_CLASSES =
      Arrays.asList(
          "java/lang/String",
          "java/lang/Integer",
          "java/lang/Long",
          "java/lang/Boolean",
          "java/lang/Character",
          "java/lang/Double",
          "java/lang/Float",
          "java/lang/Math");

  /** What loggers do to a message before they look at their level. */
  private static final List<String> DESCRIBING =
      Arrays.asList(
          "java/lang/Class.getName",
          "java/lang/Class.getSimpleName",
          "java/lang/Object.getClass",
          "java/lang/System.currentTimeMillis",
          "java/lang/System.nanoTime",
          "java/lang/Thread.currentThread",
          "java/lang/Thread.getName",
          "java/lang/Throwable.getMessage",
          "java/lang/Exception.getMessage",
          "java/text/MessageFormat.format",
          "java/util/Arrays.asList",
          "java/util/Arrays.copyOf",
          "java/util/Arrays.toString",
          "java/util/Objects.toString");

  /** These are made for real when their operands are known, as a test may depend on them. */
  private static final List<String> QUESTIONS =
      Arrays.asList(
          "java/lang/String.equals",
          "java/lang/String.equalsIgnoreCase",
          "java/lang/String.isEmpty",
          "java/lang/String.startsWith",
          "java/lang/Boolean.booleanValue",
          "java/lang/Boolean.getBoolean",
          "java/lang/Boolean.parseBoolean",
          "java/lang/Integer.intValue",
          "java/lang/System.getProperty");

  private static final List<String> LOOK_UPS =
      Arrays.asList("get", "getOrDefault", "contains", "containsKey");

  /** A look-up in one of these changes nothing. */
  private static final List<Class<?>> HASHED =
      Arrays.asList(
          HashMap.class,
          HashSet.class,
          LinkedHashSet.class,
          ConcurrentHashMap.class,
          ConcurrentHashMap.KeySetView.class);

  private UnreadCalls() {}

  /** Null if the method has to be read. A void one gives any symbol. */
  static @Nullable Symbol resultOf(
      MethodInsnNode call, List<Symbol> operands, LoadedClass caller, Premises premises)
      throws ReflectiveOperationException {
    String method = call.owner + "." + call.name;
    Type returned = Type.getReturnType(call.desc);
    Symbol first = operands.isEmpty() ? Symbol.OPEN : operands.get(0);
    if (method.startsWith("kotlin/jvm/internal/Intrinsics.checkNotNull")
        || method.equals("java/util/Objects.requireNonNull")) {
      MayAct.unless(first.term == null || premises.classOf(first.term) != null);
      return first;
    }
    if (first.madeAs != null
        && call.owner.startsWith("java/lang/StringBu")
        && !call.name.equals("getChars")) {
      return call.desc.endsWith(")L" + call.owner + ";") ? first : Symbol.open(returned);
    }
    if (method.equals("java/util/logging/LogRecord.<init>") && first.madeAs != null) {
      // The constructor reads the clock and takes a sequence number, as it would not under a
      // hand-written guard.
      first.fields.put(caller.field(call.owner, "level"), operands.get(1));
      return first;
    }
    if (method.equals("java/lang/System.arraycopy")) {
      MayAct.unless(operands.get(2).madeAs != null);
      return Symbol.OPEN;
    }
    List<Term> known = termsOf(operands);
    if (known != null && method.equals("java/lang/Object.getClass")) {
      return Symbol.of(Term.constant(premises.classOf(known.get(0))), returned);
    }
    if (known != null && (QUESTIONS.contains(method) || isHashedLookUp(call, known, premises))) {
      Class<?>[] parameters =
          MethodType.fromMethodDescriptorString(call.desc, null).parameterArray();
      return Symbol.of(
          Term.call(caller.load(call.owner).getMethod(call.name, parameters), known), returned);
    }
    boolean describes =
        DESCRIBING.contains(method)
            || (call.name + call.desc).equals("toString()Ljava/lang/String;")
            || (VALUE_CLASSES.contains(call.owner)
                && returned.getSize() > 0
                && !call.desc.contains("Ljava/util/function/"));
    return describes ? Symbol.open(returned) : null;
  }

  private static boolean isHashedLookUp(MethodInsnNode call, List<Term> operands, Premises premises)
      throws ReflectiveOperationException {
    if (!LOOK_UPS.contains(call.name)
        || operands.size() < 2
        || !call.owner.startsWith("java/util/")
        || !call.desc.startsWith("(Ljava/lang/Object;")
        || !HASHED.contains(premises.classOf(operands.get(0)))) {
      return false;
    }
    // Any other key would be asked for its own hash.
    Class<?> key = premises.classOf(operands.get(1));
    return key == String.class
        || key == Class.class
        || (key != null && Enum.class.isAssignableFrom(key));
  }

  private static @Nullable List<Term> termsOf(List<Symbol> symbols) {
    List<Term> terms = new ArrayList<>();
    for (Symbol symbol : symbols) {
      if (symbol.term == null) {
        return null;
      }
      terms.add(symbol.term);
    }
    return terms;
  }
}
