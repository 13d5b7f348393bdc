package io.lazylog.weaver.script;

import io.lazylog.runtime.script.ScriptCall;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.CodeFlow;
import io.lazylog.weaver.classfile.DeclaredMethod;
import io.lazylog.weaver.classfile.Instructions;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Groovy calls by {@code invokedynamic} since version 4, and before that through an array of call
 * sites.
 */
final class Groovy extends ScriptLanguage {
  private static final String INDY = "/IndyInterface";
  private static final String RUNTIME = "org/codehaus/groovy/runtime/";
  private static final String CALL_SITE = RUNTIME + "callsite/CallSite";

  /** In the flags of an {@code invokedynamic}. */
  private static final int THIS_CALL = 2;

  private static final String[] OPERATORS_OF_THE_ADAPTER = {
    "create",
    "compare",
    "cast",
    "asType",
    "is",
    "get",
    "findRegex",
    "matchRegex",
    "unary",
    "bitwise",
    "despread",
    "spread",
    "unwrap"
  };

  /** They read a stream, a file or a process to its end. */
  private static final List<String> CONSUMING_PROPERTIES = Arrays.asList("text", "bytes");

  private final ClassFile file;
  private @Nullable Map<Integer, String> siteNames;

  Groovy(ClassFile file) {
    this.file = file;
  }

  @Override
  public ScriptCall.Language id() {
    return ScriptCall.Language.GROOVY;
  }

  @Override
  public AbstractInsnNode pushNothing() {
    return new InsnNode(Opcodes.ACONST_NULL);
  }

  @Override
  public boolean startsWithText(CodeFlow flow, int first) {
    AbstractInsnNode node = flow.at(first);
    // The call sites of the operators that are applied to it come first.
    while (node.getOpcode() == Opcodes.ALOAD
        && Instructions.intConstant(node.getNext()) != null
        && node.getNext().getNext().getOpcode() == Opcodes.AALOAD) {
      node = node.getNext().getNext().getNext();
    }
    return textLoadedBy(node) != null
        || (node.getOpcode() == Opcodes.NEW && ((TypeInsnNode) node).desc.endsWith("/GStringImpl"));
  }

  @Override
  @Nullable DynamicCall standInFor(CodeFlow flow, int index) {
    AbstractInsnNode node = flow.at(index);
    if (node instanceof InvokeDynamicInsnNode) {
      return ((InvokeDynamicInsnNode) node).bsm.getOwner().endsWith(INDY)
          ? ofIndy((InvokeDynamicInsnNode) node)
          : null;
    }
    if (!(node instanceof MethodInsnNode)) {
      return null;
    }
    MethodInsnNode call = (MethodInsnNode) node;
    if (call.owner.equals(CALL_SITE)) {
      return ofCallSite(call, flow.producer(index, 0));
    }
    if (call.owner.startsWith(RUNTIME) && call.owner.endsWith("Methods")) {
      return ofMethod(false, call.name, call, 0, Type.getArgumentCount(call.desc) - 1);
    }
    boolean isPlumbing =
        call.name.startsWith("$get")
            || call.owner.startsWith(RUNTIME + "typehandling/")
            || call.owner.equals(RUNTIME + "ArrayUtil")
            || (call.owner.equals(RUNTIME + "BytecodeInterface8") && !call.name.endsWith("Set"))
            || (call.owner.equals("groovy/lang/Reference") && call.name.equals("get"))
            || (call.owner.equals(RUNTIME + "ScriptBytecodeAdapter")
                && ClassNames.startsWithAny(call.name, OPERATORS_OF_THE_ADAPTER));
    if (isPlumbing
        || call.owner.equals(RUNTIME + "BytecodeInterface8")
        || call.owner.equals(RUNTIME + "ScriptBytecodeAdapter")) {
      return DynamicCall.of(
          isPlumbing ? DynamicCall.Kind.PLUMBING : DynamicCall.Kind.COMMAND, call.name, call);
    }
    return null;
  }

  private static DynamicCall ofIndy(InvokeDynamicInsnNode call) {
    String name = String.valueOf(call.bsmArgs[0]);
    switch (call.name) {
      case "invoke":
        boolean isOwn =
            call.bsmArgs.length > 1
                && call.bsmArgs[1] instanceof Integer
                && ((Integer) call.bsmArgs[1] & THIS_CALL) != 0;
        return ofMethod(
            isOwn,
            name,
            call,
            call.desc.startsWith("(L") ? 1 : 0,
            Type.getArgumentCount(call.desc) - 1);
      case "getProperty":
        return ofProperty(name, call);
      case "cast":
        return DynamicCall.of(DynamicCall.Kind.PLUMBING, call.name, call);
      default:
        return DynamicCall.of(
            call.name.equals("init") ? DynamicCall.Kind.READ : DynamicCall.Kind.COMMAND,
            call.name,
            call);
    }
  }

  private DynamicCall ofCallSite(MethodInsnNode call, @Nullable AbstractInsnNode site) {
    AbstractInsnNode number =
        site != null && site.getOpcode() == Opcodes.AALOAD ? Instructions.previous(site) : null;
    String name = number == null ? null : siteNames().get(Instructions.intConstant(number));
    if (name == null || call.name.equals("callConstructor")) {
      return DynamicCall.of(
          name == null ? DynamicCall.Kind.COMMAND : DynamicCall.Kind.READ, call.name, call);
    }
    if (call.name.contains("GetProperty")) {
      return ofProperty(name, call);
    }
    boolean isOwn = call.name.equals("callCurrent") || call.name.equals("callStatic");
    // More than four arguments come in an array.
    return ofMethod(
        isOwn,
        name,
        call,
        2,
        call.desc.contains("[") ? ScriptCall.MANY : Type.getArgumentCount(call.desc) - 1);
  }

  private static DynamicCall ofMethod(
      boolean isOwn, String name, AbstractInsnNode call, int receiverSlots, int argumentCount) {
    // Groovy's get with a default puts that default into the map.
    return name.equals("get") && argumentCount == 2
        ? DynamicCall.of(DynamicCall.Kind.COMMAND, name, call)
        : DynamicCall.ofMethod(
            isOwn ? DynamicCall.Kind.OWN_METHOD : DynamicCall.Kind.METHOD,
            name,
            call,
            receiverSlots,
            argumentCount);
  }

  private static DynamicCall ofProperty(String name, AbstractInsnNode call) {
    return DynamicCall.of(
        CONSUMING_PROPERTIES.contains(name) ? DynamicCall.Kind.COMMAND : DynamicCall.Kind.READ,
        name,
        call);
  }

  private synchronized Map<Integer, String> siteNames() {
    if (siteNames == null) {
      siteNames = new HashMap<>();
      for (DeclaredMethod method : file.methods()) {
        if (method.name.startsWith("$createCallSiteArray_")) {
          for (AbstractInsnNode node : method.sharedBody().instructions) {
            String name = textLoadedBy(node);
            Integer number = name == null ? null : Instructions.intConstant(node.getPrevious());
            if (number != null) {
              siteNames.put(number, name);
            }
          }
        }
      }
    }
    return siteNames;
  }
}
