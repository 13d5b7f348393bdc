package io.lazylog.weaver.announce;

import io.lazylog.runtime.library.Libraries;
import io.lazylog.runtime.logger.AdapterHook;
import io.lazylog.runtime.logger.LoggingLibrary;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.ConstantPool;
import io.lazylog.weaver.classfile.Instructions;
import io.lazylog.weaver.classfile.MethodEditor;
import io.lazylog.weaver.link.LinkWriter;
import io.lazylog.weaver.link.LinksLocator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Makes the changes that {@link AdapterHook}s declare. None adds a branch, and so none a frame. */
public final class AdapterHooks {
  private static final String JDK_LOGGER = "Ljava/util/logging/Logger;";
  private static final Map<String, List<AdapterHook>> BY_CLASS = new HashMap<>();

  static {
    for (LoggingLibrary library : Libraries.ALL) {
      for (AdapterHook hook : library.adapterHooks()) {
        BY_CLASS.computeIfAbsent(hook.className, name -> new ArrayList<>()).add(hook);
      }
    }
  }

  private final ClassFile file;
  private final LinkWriter links;

  private AdapterHooks(ConstantPool pool, LinksLocator route) {
    file = new ClassFile(pool);
    links = new LinkWriter(pool, route);
  }

  public static boolean concern(String internalName) {
    return BY_CLASS.containsKey(internalName);
  }

  /** Null unless this version of the class has a place for each of its hooks. */
  public static byte @Nullable [] add(ConstantPool pool, LinksLocator route) {
    AdapterHooks hooks = new AdapterHooks(pool, route);
    BitSet all = new BitSet();
    all.set(0, hooks.file.raw().count());
    MethodEditor editor = new MethodEditor(pool.bytes);
    Map<Integer, MethodNode> methods = editor.parse(all);
    Map<Integer, MethodNode> changed = new HashMap<>();
    for (AdapterHook hook : BY_CLASS.getOrDefault(pool.className(), Collections.emptyList())) {
      boolean isPlaced = false;
      for (Map.Entry<Integer, MethodNode> method : methods.entrySet()) {
        if (hooks.add(hook, method.getValue())) {
          method.getValue().maxStack += 2;
          changed.put(method.getKey(), method.getValue());
          isPlaced = true;
        }
      }
      if (!isPlaced) {
        return null;
      }
    }
    return editor.write(changed);
  }

  private boolean add(AdapterHook hook, MethodNode method) {
    boolean hasThis = (method.access & Opcodes.ACC_STATIC) == 0 && !method.name.equals("<init>");
    if (!hasThis && hook.kind != AdapterHook.Kind.CALLS_OUT) {
      return false;
    }
    boolean isChanged = false;
    for (AbstractInsnNode node : method.instructions.toArray()) {
      if (hook.kind == AdapterHook.Kind.WALKS) {
        isChanged |= replaceWalk(method, node, hook.names.get(0));
      } else if (hook.kind == AdapterHook.Kind.CALLS_OUT) {
        isChanged |= markCallOut(method, node, hook.names);
      } else if (hook.names.contains(method.name)) {
        isChanged |= replaceLogger(method, node);
      }
    }
    return isChanged;
  }

  /** Takes {@code new Throwable().getStackTrace()}, also by way of a variable with no other use. */
  private boolean replaceWalk(MethodNode method, AbstractInsnNode node, String field) {
    if (!calls(node, "getStackTrace")
        || file.outline().fields.stream()
            .noneMatch(each -> each.name.equals(field) && each.desc.equals(JDK_LOGGER))) {
      return false;
    }
    AbstractInsnNode made = Instructions.previous(node);
    if (made != null && made.getOpcode() == Opcodes.ALOAD) {
      int variable = ((VarInsnNode) made).var;
      AbstractInsnNode store = Instructions.previous(made);
      boolean isOnlyUse =
          uses(store, variable)
              && Arrays.stream(method.instructions.toArray())
                      .filter(each -> uses(each, variable))
                      .count()
                  == 2;
      made = store != null && isOnlyUse ? Instructions.previous(store) : null;
    }
    if (made == null || !calls(made, "<init>") || !((MethodInsnNode) made).desc.equals("()V")) {
      return false;
    }
    AbstractInsnNode duplicate = made.getPrevious();
    AbstractInsnNode allocation = duplicate.getPrevious();
    if (duplicate.getOpcode() != Opcodes.DUP || allocation.getOpcode() != Opcodes.NEW) {
      return false;
    }
    method.instructions.remove(allocation);
    method.instructions.remove(duplicate);
    method.instructions.set(made, new InsnNode(Opcodes.ACONST_NULL));
    InsnList code = new InsnList();
    code.add(new InsnNode(Opcodes.POP));
    code.add(new VarInsnNode(Opcodes.ALOAD, 0));
    code.add(new FieldInsnNode(Opcodes.GETFIELD, file.name, field, JDK_LOGGER));
    code.add(new LdcInsnNode(ClassNames.dotted(file.name)));
    method.instructions.insertBefore(node, code);
    method.instructions.set(
        node,
        links.callEntry(
            "stackFor", "(Ljava/lang/Object;Ljava/lang/String;)[Ljava/lang/StackTraceElement;"));
    return true;
  }

  private boolean markCallOut(MethodNode method, AbstractInsnNode node, List<String> names) {
    if (!(node instanceof MethodInsnNode)) {
      return false;
    }
    MethodInsnNode call = (MethodInsnNode) node;
    if (!names.contains(call.name) || call.owner.equals(file.name)) {
      return false;
    }
    method.instructions.insertBefore(call, count(1));
    method.instructions.insert(call, count(-1));
    return true;
  }

  private InsnList count(int change) {
    InsnList code = new InsnList();
    code.add(Instructions.push(change));
    code.add(links.callEntry("adapterCallsOut", "(I)V"));
    return code;
  }

  private boolean replaceLogger(MethodNode method, AbstractInsnNode node) {
    if (node.getOpcode() != Opcodes.ARETURN
        || !method.desc.startsWith("(Ljava/util/logging/LogRecord;)")) {
      return false;
    }
    InsnList code = new InsnList();
    code.add(new VarInsnNode(Opcodes.ALOAD, 1));
    code.add(
        links.callEntry("loggerFor", "(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;"));
    code.add(
        new TypeInsnNode(Opcodes.CHECKCAST, Type.getReturnType(method.desc).getInternalName()));
    method.instructions.insertBefore(node, code);
    return true;
  }

  private static boolean calls(AbstractInsnNode node, String methodOfThrowable) {
    return node instanceof MethodInsnNode
        && ((MethodInsnNode) node).owner.equals("java/lang/Throwable")
        && ((MethodInsnNode) node).name.equals(methodOfThrowable);
  }

  private static boolean uses(@Nullable AbstractInsnNode node, int variable) {
    return node instanceof VarInsnNode && ((VarInsnNode) node).var == variable;
  }
}
