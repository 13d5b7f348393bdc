package io.lazylog.weaver.link;

import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.link.WovenFormat;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.ConstantPool;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Writes {@link Link} calls for one class. */
public final class LinkWriter {
  private static final String BOOTSTRAP =
      "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;"
          + "Ljava/lang/String;)Ljava/lang/invoke/CallSite;";
  private static final String CALL =
      "(Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Object;Ljava/lang/Class;Ljava/lang/String;)"
          + "Ljava/lang/Object;";

  /** The stack slots that a link may need above what was there before its operands. */
  public static final int MAX_STACK = 6;

  /** By the sort of each primitive type. */
  private static final String[] BOXES = {
    "java/lang/Void",
    "java/lang/Boolean",
    "java/lang/Character",
    "java/lang/Byte",
    "java/lang/Short",
    "java/lang/Integer",
    "java/lang/Float",
    "java/lang/Long",
    "java/lang/Double"
  };

  private final String className;
  private final int majorVersion;
  private final LinksLocator route;
  private @Nullable Handle bootstrap;

  public LinkWriter(ConstantPool pool, LinksLocator route) {
    className = pool.className();
    majorVersion = pool.majorVersion();
    this.route = route;
  }

  /** The call takes its operands from the stack. */
  public InsnList call(Link link, String spec) {
    InsnList code = new InsnList();
    String descriptor = link.descriptor;
    String name = route.isAheadOfTime() ? WovenFormat.nameOf(link) : link.name();
    if (link == Link.COUNT && route.isAheadOfTime()) {
      code.add(new LdcInsnNode(spec));
      code.add(callEntry("count", "(Ljava/lang/String;)V"));
      return code;
    }
    if (majorVersion >= Opcodes.V1_7) {
      if (bootstrap == null) {
        bootstrap =
            new Handle(Opcodes.H_INVOKESTATIC, route.entryClass(), "bootstrap", BOOTSTRAP, false);
      }
      code.add(new InvokeDynamicInsnNode(name, descriptor, bootstrap, spec));
      return code;
    }
    if (link == Link.OPEN) {
      code.add(box(Type.INT_TYPE));
    }
    for (int i = link.type().parameterCount(); i < 3; i++) {
      code.add(new InsnNode(Opcodes.ACONST_NULL));
    }
    code.add(pushOwnClass());
    code.add(new LdcInsnNode(name + " " + spec));
    code.add(callStatic(route.entryClass(), "call", CALL));
    if (descriptor.endsWith("V")) {
      code.add(new InsnNode(Opcodes.POP));
    } else if (descriptor.endsWith("Z")) {
      code.add(new TypeInsnNode(Opcodes.CHECKCAST, "java/lang/Boolean"));
      code.add(
          new MethodInsnNode(
              Opcodes.INVOKEVIRTUAL, "java/lang/Boolean", "booleanValue", "()Z", false));
    }
    return code;
  }

  /** Calls a static method of {@code Links}, which needs no linking and takes two bytes less. */
  public MethodInsnNode callEntry(String name, String descriptor) {
    return callStatic(route.entryClass(), name, descriptor);
  }

  public InsnList pushOwnClass() {
    InsnList code = new InsnList();
    if (majorVersion >= Opcodes.V1_5) {
      code.add(new LdcInsnNode(Type.getObjectType(className)));
    } else {
      code.add(new LdcInsnNode(ClassNames.dotted(className)));
      code.add(callStatic("java/lang/Class", "forName", "(Ljava/lang/String;)Ljava/lang/Class;"));
    }
    return code;
  }

  /** Turns the value on top of the stack into an object, as a link takes it. */
  public static InsnList box(Type type) {
    InsnList code = new InsnList();
    if (type.getSort() < Type.ARRAY) {
      String box = BOXES[type.getSort()];
      code.add(callStatic(box, "valueOf", "(" + type.getDescriptor() + ")L" + box + ";"));
    }
    return code;
  }

  private static MethodInsnNode callStatic(String owner, String name, String descriptor) {
    return new MethodInsnNode(Opcodes.INVOKESTATIC, owner, name, descriptor, false);
  }
}
