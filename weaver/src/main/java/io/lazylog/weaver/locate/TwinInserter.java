package io.lazylog.weaver.locate;

import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.link.Location;
import io.lazylog.runtime.locate.LocateSite;
import io.lazylog.runtime.support.Console;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.ConstantPool;
import io.lazylog.weaver.classfile.FrameCheck;
import io.lazylog.weaver.classfile.Frames;
import io.lazylog.weaver.classfile.Instructions;
import io.lazylog.weaver.classfile.MethodEditor;
import io.lazylog.weaver.classfile.RawMethods;
import io.lazylog.weaver.classfile.StackSlots;
import io.lazylog.weaver.link.LinkWriter;
import io.lazylog.weaver.link.LinksLocator;
import io.lazylog.weaver.plan.LocatedCall;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.VarInsnNode;

/**
 * Turns {@code log.info(a)} into {@code twin != null ? twin.info(a) : log.info(a)}. With two calls
 * the JIT profiles each by itself, and a null logger fails with the message that it always had.
 */
public final class TwinInserter {
  private static final int LARGEST_METHOD = 65_535;

  private final ClassFile file;
  private final LinkWriter links;

  public TwinInserter(ClassFile file, LinksLocator route) {
    this.file = file;
    links = new LinkWriter(file.pool, route);
  }

  /** Takes the class with any guards. Adds the places that got a twin; null if none did. */
  public byte @Nullable [] insert(List<LocatedCall> calls, byte[] bytes, List<Location> done) {
    BitSet wanted = new BitSet();
    calls.forEach(call -> wanted.set(call.method));
    RawMethods raw = new RawMethods(new ConstantPool(bytes));
    MethodEditor editor = new MethodEditor(bytes);
    Map<Integer, MethodNode> changed = new HashMap<>();
    List<Location> places = new ArrayList<>();
    for (Map.Entry<Integer, MethodNode> entry : editor.parse(wanted).entrySet()) {
      MethodNode method = entry.getValue();
      Map<AbstractInsnNode, LocatedCall> sites = sitesIn(entry.getKey(), method, calls);
      String fault = insert(method, sites, raw.codeSize(entry.getKey()));
      if (fault == null) {
        changed.put(entry.getKey(), method);
        sites.values().forEach(site -> places.add(site.location));
      } else {
        Console.sayOnce(
            "location= does nothing in "
                + ClassNames.dotted(file.name)
                + "."
                + method.name
                + ": "
                + fault);
      }
    }
    byte[] result = changed.isEmpty() ? null : editor.write(changed);
    done.addAll(places);
    return result;
  }

  private static Map<AbstractInsnNode, LocatedCall> sitesIn(
      int number, MethodNode method, List<LocatedCall> calls) {
    Map<String, LocatedCall> planned = new HashMap<>();
    for (LocatedCall call : calls) {
      if (call.method == number) {
        planned.put(call.target + call.ordinal, call);
      }
    }
    Map<String, Integer> counts = new HashMap<>();
    Map<AbstractInsnNode, LocatedCall> sites = new LinkedHashMap<>();
    for (AbstractInsnNode node : method.instructions) {
      if (node instanceof MethodInsnNode) {
        String target = LocatedCalls.targetOf((MethodInsnNode) node);
        LocatedCall call = planned.get(target + (counts.merge(target, 1, Integer::sum) - 1));
        if (call != null) {
          sites.put(node, call);
        }
      }
    }
    return sites;
  }

  /** Returns why the method must stay as it was, or null. */
  private @Nullable String insert(
      MethodNode method, Map<AbstractInsnNode, LocatedCall> sites, int size) {
    boolean hasFrames = Frames.areUsed(file.pool.majorVersion(), method);
    int firstFree = method.maxLocals;
    int grown = size;
    for (Map.Entry<AbstractInsnNode, LocatedCall> site : sites.entrySet()) {
      MethodInsnNode call = (MethodInsnNode) site.getKey();
      Frames state = hasFrames ? new Frames(file.name, method, call.getPrevious()) : null;
      grown += insertAt(method, call, site.getValue(), firstFree, state);
    }
    boolean isCompiled = size <= Instructions.HUGE_METHOD && !method.name.equals("<clinit>");
    if (grown > (isCompiled ? Instructions.HUGE_METHOD : LARGEST_METHOD)) {
      return "it would become too long";
    }
    method.maxStack += LinkWriter.MAX_STACK;
    return hasFrames ? FrameCheck.firstFault(method) : null;
  }

  /** The state is that before the call, or null if there are no frames. Returns the bytes added. */
  private int insertAt(
      MethodNode method,
      MethodInsnNode call,
      LocatedCall site,
      int firstFree,
      @Nullable Frames state) {
    int argumentSlots = StackSlots.popped(call) - 1;
    method.maxLocals = Math.max(method.maxLocals, firstFree + argumentSlots);
    LabelNode onOwn = new LabelNode();
    LabelNode done = new LabelNode();
    InsnList code = moveArguments(call, firstFree, Opcodes.ISTORE);
    code.add(new InsnNode(Opcodes.DUP));
    code.add(links.call(Link.LOCATE, LocateSite.spec(site.location, site.loggerIsStatic)));
    code.add(new InsnNode(Opcodes.DUP));
    code.add(new JumpInsnNode(Opcodes.IFNULL, onOwn));
    code.add(new InsnNode(Opcodes.SWAP));
    code.add(new InsnNode(Opcodes.POP));
    code.add(new TypeInsnNode(Opcodes.CHECKCAST, call.owner));
    code.add(moveArguments(call, firstFree, Opcodes.ILOAD));
    code.add(call.clone(Collections.emptyMap()));
    code.add(new JumpInsnNode(Opcodes.GOTO, done));
    code.add(onOwn);
    code.add(new InsnNode(Opcodes.POP));
    code.add(moveArguments(call, firstFree, Opcodes.ILOAD));
    int size = Instructions.maxSize(code);
    method.instructions.insertBefore(call, code);
    method.instructions.insert(call, done);
    if (state != null) {
      List<Object> stack = state.stackSlots();
      List<Object> arguments = stack.subList(stack.size() - argumentSlots, stack.size());
      List<Object> locals = Frames.resized(state.localSlots(), firstFree);
      locals.addAll(arguments);
      arguments.clear();
      stack.add("java/lang/Object");
      method.instructions.insert(onOwn, Frames.frame(locals, stack));
      if (Frames.following(done) == null) {
        stack.subList(stack.size() - 2, stack.size()).clear();
        stack.addAll(Frames.slotsOf(Type.getReturnType(call.desc)));
        method.instructions.insert(done, Frames.frame(state.localSlots(), stack));
      }
    }
    return size;
  }

  /** Between the stack and the free locals. */
  private static InsnList moveArguments(MethodInsnNode call, int firstFree, int opcode) {
    InsnList code = new InsnList();
    int slot = firstFree;
    for (Type argument : Type.getArgumentTypes(call.desc)) {
      VarInsnNode move = new VarInsnNode(argument.getOpcode(opcode), slot);
      if (opcode == Opcodes.ILOAD) {
        code.add(move);
      } else {
        code.insert(move);
      }
      slot += argument.getSize();
    }
    return code;
  }
}
