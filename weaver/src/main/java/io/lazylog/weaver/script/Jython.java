package io.lazylog.weaver.script;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.script.ScriptCall;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.CodeFlow;
import io.lazylog.weaver.classfile.Instructions;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Jython fetches an attribute by its name, and then calls what it got. */
final class Jython extends ScriptLanguage {
  static final String CORE = "org/python/core/";
  private static final List<String> FETCHING_BY_NAME =
      Arrays.asList("__getattr__", "getglobal", "getname");
  private static final String[] ASSIGNING = {"__set", "__del", "__iternext", "_i"};

  @Override
  public ScriptCall.Language id() {
    return ScriptCall.Language.PYTHON;
  }

  @Override
  public AbstractInsnNode pushNothing() {
    return new FieldInsnNode(Opcodes.GETSTATIC, CORE + "Py", "None", "L" + CORE + "PyObject;");
  }

  @Override
  public boolean startsWithText(CodeFlow flow, int first) {
    for (AbstractInsnNode node = flow.at(first); node != null; node = node.getNext()) {
      if (node instanceof MethodInsnNode && !((MethodInsnNode) node).name.equals("setline")) {
        return ((MethodInsnNode) node).name.equals("fromInterned");
      }
    }
    return false;
  }

  /** Its class files have no table of lines; the code tells the frame. */
  @Override
  public int lineOf(AbstractInsnNode node) {
    for (AbstractInsnNode earlier = node; earlier != null; earlier = earlier.getPrevious()) {
      Integer line =
          earlier instanceof MethodInsnNode && ((MethodInsnNode) earlier).name.equals("setline")
              ? Instructions.intConstant(earlier.getPrevious())
              : null;
      if (line != null) {
        return line;
      }
    }
    return super.lineOf(node);
  }

  @Override
  @Nullable DynamicCall standInFor(CodeFlow flow, int index) {
    if (!(flow.at(index) instanceof MethodInsnNode)
        || !((MethodInsnNode) flow.at(index)).owner.startsWith(CORE)) {
      return null;
    }
    MethodInsnNode call = (MethodInsnNode) flow.at(index);
    if (call.name.equals("__call__")) {
      return ofCall(call, flow.producer(index, 0));
    }
    boolean assigns =
        call.owner.equals(CORE + "PyFrame")
            ? !call.name.startsWith("get") && !call.name.equals("setline")
            : ClassNames.startsWithAny(call.name, ASSIGNING)
                && !call.name.equals("_in")
                && !call.name.startsWith("_is");
    if (assigns) {
      return DynamicCall.of(DynamicCall.Kind.COMMAND, call.name, call);
    }
    boolean isPlumbing = !call.owner.equals(CORE + "PyObject") || call.name.equals("__getattr__");
    return DynamicCall.of(
        isPlumbing ? DynamicCall.Kind.PLUMBING : DynamicCall.Kind.READ, call.name, call);
  }

  private static DynamicCall ofCall(MethodInsnNode call, @Nullable AbstractInsnNode callee) {
    String name =
        callee instanceof MethodInsnNode
                && FETCHING_BY_NAME.contains(((MethodInsnNode) callee).name)
            ? textLoadedBy(callee.getPrevious())
            : null;
    if (name == null) {
      return DynamicCall.of(DynamicCall.Kind.COMMAND, "a function in a variable", call);
    }
    boolean isAttribute = ((MethodInsnNode) requireNonNull(callee)).name.equals("__getattr__");
    // The thread's state comes first. Keywords, and more than four arguments, come in arrays.
    return DynamicCall.ofMethod(
        DynamicCall.Kind.METHOD,
        name,
        call,
        isAttribute ? 1 : 0,
        call.desc.contains("[") ? ScriptCall.MANY : Type.getArgumentCount(call.desc) - 1);
  }
}
