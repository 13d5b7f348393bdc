package io.lazylog.weaver.proof;

import io.lazylog.runtime.access.ClassInitialisation;
import io.lazylog.runtime.library.Libraries;
import io.lazylog.runtime.support.Supertypes;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.DeclaredMethod;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Tells whether a class may be initialised before a call's arguments, and not after them, with
 * nobody the wiser. Its initialiser may only fill its own fields with constants, system properties,
 * empty collections and loggers, as those of enums and of most wrappers do.
 */
final class QuietInitialisers {
  private static final List<String> HARMLESS_CALLS =
      Arrays.asList(
          "java/lang/Object.<init>",
          "java/lang/Enum.<init>",
          "java/lang/Class.desiredAssertionStatus",
          "java/lang/Class.getName",
          "java/lang/System.getProperty",
          "java/lang/Boolean.getBoolean",
          "java/lang/Boolean.parseBoolean",
          "java/util/concurrent/atomic/AtomicBoolean.<init>",
          "java/util/concurrent/atomic/AtomicInteger.<init>",
          "kotlin/enums/EnumEntriesKt.enumEntries");

  private final LoadedClass owner;
  private final Set<String> seen = new HashSet<>();

  /** An enum, or the table that a compiler makes for a switch on one. */
  private final boolean isByCompiler;

  private QuietInitialisers(LoadedClass owner) {
    this.owner = owner;
    isByCompiler = owner.type.isEnum() || owner.type.isSynthetic();
  }

  /**
   * Initialises the class if that is so, and tells whether it is initialised now. If the real call
   * might not do it, the class must have no initialiser at all.
   */
  static boolean initialise(Class<?> type, boolean isCertain) {
    try {
      if (!ClassInitialisation.isComplete(type) && isQuiet(type, isCertain)) {
        Class.forName(type.getName(), true, type.getClassLoader());
        ClassInitialisation.noteInUse(type);
      }
    } catch (ReflectiveOperationException | MayAct | LinkageError forTheRealCallToMeet) {
      return false;
    }
    return ClassInitialisation.isComplete(type);
  }

  private static boolean isQuiet(Class<?> type, boolean mayRunCode)
      throws ReflectiveOperationException {
    // Some facades make a record before they look at the level.
    if (ClassInitialisation.isComplete(type)
        || type.getName().equals("java.util.logging.LogRecord")) {
      return true;
    }
    for (Class<?> above : Supertypes.direct(type)) {
      if (!isQuiet(above, mayRunCode)) {
        return false;
      }
    }
    LoadedClass loaded = LoadedClass.of(type);
    DeclaredMethod initialiser = loaded.declared("<clinit>", "()V");
    return initialiser == null || (mayRunCode && new QuietInitialisers(loaded).allows(initialiser));
  }

  private boolean allows(@Nullable DeclaredMethod method) throws ReflectiveOperationException {
    if (method == null || !method.hasBody()) {
      return false;
    }
    if (seen.add(method.name + method.descriptor)) {
      for (AbstractInsnNode node : method.sharedBody().instructions) {
        if (!allows(node)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean allows(AbstractInsnNode node) throws ReflectiveOperationException {
    int opcode = node.getOpcode();
    if (node instanceof MethodInsnNode) {
      return allowsCall((MethodInsnNode) node);
    }
    if (node instanceof FieldInsnNode) {
      Field field = owner.field((FieldInsnNode) node);
      Class<?> declaring = field.getDeclaringClass();
      return declaring == owner.type
          ? opcode != Opcodes.GETFIELD
          : opcode == Opcodes.GETSTATIC
              && Modifier.isFinal(field.getModifiers())
              && !field.getType().isArray()
              && declaring != System.class
              && isReady(declaring);
    }
    if (DryArrays.runs(opcode) || opcode == Opcodes.CHECKCAST) {
      return isByCompiler;
    }
    if (opcode == Opcodes.NEW) {
      String made = ((TypeInsnNode) node).desc;
      return ClassNames.isJdk(made) || owner.load(made) == owner.type;
    }
    return opcode == Opcodes.LDC
        ? !(((LdcInsnNode) node).cst instanceof ConstantDynamic)
        : opcode <= Opcodes.SWAP || (opcode >= Opcodes.IFEQ && opcode <= Opcodes.RETURN);
  }

  private boolean allowsCall(MethodInsnNode call) throws ReflectiveOperationException {
    if (HARMLESS_CALLS.contains(call.owner + "." + call.name)
        || (call.owner.matches("java/util/(concurrent/)?\\w+(List|Map|Set)")
            && (call.name + call.desc).equals("<init>()V"))
        || (call.owner.startsWith("[") && call.name.equals("clone") && isByCompiler)) {
      return true;
    }
    Class<?> called = owner.load(call.owner);
    boolean isStatic = call.getOpcode() == Opcodes.INVOKESTATIC;
    if (called == owner.type && (isStatic || call.name.equals("<init>"))) {
      return allows(owner.declared(call.name, call.desc));
    }
    return called.isEnum()
        ? (call.name.equals("values") || call.name.equals("ordinal"))
            && call.desc.startsWith("()")
            && isReady(called)
        : isStatic && call.name.matches("getLog(ger)?") && Libraries.owns(call.owner);
  }

  /** A class may bring an enum with it, but an enum no other, which keeps the search finite. */
  private boolean isReady(Class<?> other) throws ReflectiveOperationException {
    return ClassInitialisation.isComplete(other)
        || (other.isEnum() && !owner.type.isEnum() && isQuiet(other, true));
  }
}
