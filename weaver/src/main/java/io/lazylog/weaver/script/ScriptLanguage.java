package io.lazylog.weaver.script;

import io.lazylog.runtime.script.ScriptCall;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.CodeFlow;
import io.lazylog.weaver.classfile.DeclaredMethod;
import io.lazylog.weaver.classfile.Instructions;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A language whose compiler leaves it to the run time to find the method that is called. */
public abstract class ScriptLanguage {
  /** Null for a class of any other language. */
  public static @Nullable ScriptLanguage of(ClassFile file) {
    if (!file.isScript()) {
      return null;
    }
    return file.pool.directSupertypes().get(0).startsWith(Jython.CORE)
        ? new Jython()
        : new Groovy(file);
  }

  /** The code of a method, with its dynamic calls replaced if it has any. Not to be changed. */
  public static MethodNode bodyOf(DeclaredMethod method) {
    ScriptLanguage language = of(method.owner);
    if (language == null) {
      return method.sharedBody();
    }
    MethodNode copy = method.readBody();
    language.lower(copy);
    return copy;
  }

  /** As the run time knows it. */
  public abstract ScriptCall.Language id();

  /** What a call of a void method gives. */
  public abstract AbstractInsnNode pushNothing();

  /**
   * Whether the arguments that start at this index plainly begin with a text, and so with no
   * marker.
   */
  public abstract boolean startsWithText(CodeFlow flow, int first);

  /** The line of the script that an instruction comes from. */
  public int lineOf(AbstractInsnNode node) {
    return Instructions.lineOf(node);
  }

  /** Null for an instruction that stays. */
  abstract @Nullable DynamicCall standInFor(CodeFlow flow, int index);

  /**
   * Puts a {@link DynamicCall} in the place of each dynamic call, and returns what each replaced.
   */
  public final Map<AbstractInsnNode, AbstractInsnNode> lower(MethodNode method) {
    Map<AbstractInsnNode, AbstractInsnNode> originals = new HashMap<>();
    CodeFlow flow = method.instructions.size() == 0 ? null : new CodeFlow(method);
    for (int i = 0; flow != null && i < flow.size(); i++) {
      DynamicCall standIn =
          flow.height(i) == CodeFlow.UNREACHABLE || Instructions.isConstructorCall(flow.at(i))
              ? null
              : standInFor(flow, i);
      if (standIn != null) {
        originals.put(standIn, flow.at(i));
      }
    }
    originals.forEach((standIn, original) -> method.instructions.set(original, standIn));
    return originals;
  }

  static @Nullable String textLoadedBy(@Nullable AbstractInsnNode node) {
    Object constant = node instanceof LdcInsnNode ? ((LdcInsnNode) node).cst : null;
    return constant instanceof String ? (String) constant : null;
  }
}
