package io.lazylog.weaver.locate;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.library.Libraries;
import io.lazylog.runtime.link.Location;
import io.lazylog.runtime.logger.LevelCheck;
import io.lazylog.runtime.logger.LoggingLibrary;
import io.lazylog.weaver.api.ApiCalls;
import io.lazylog.weaver.api.ApiTypes;
import io.lazylog.weaver.api.LevelNames;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.CodeFlow;
import io.lazylog.weaver.classfile.ConstantPool;
import io.lazylog.weaver.classfile.Instructions;
import io.lazylog.weaver.classfile.MethodEditor;
import io.lazylog.weaver.defer.calls.LogCalls;
import io.lazylog.weaver.plan.LocatedCall;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the calls of one class that can be made on a twin of their logger. */
public final class LocatedCalls {
  private final ClassFile file;
  private final ClassFiles classes;
  private final MethodEditor editor;
  private final List<LocatedCall> found = new ArrayList<>();

  private LocatedCalls(ClassFile file, ClassFiles classes) {
    this.file = file;
    this.classes = classes;
    editor = new MethodEditor(file.pool.bytes);
  }

  /** The candidates are the constants that may be log methods. */
  public static List<LocatedCall> in(ClassFile file, BitSet candidates, ClassFiles classes) {
    BitSet wanted = new BitSet();
    BitSet ofApis = new BitSet();
    ConstantPool pool = file.pool;
    for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
      String owner = pool.ownerOf(i);
      ofApis.set(
          i,
          ApiTypes.isBuilder(owner)
              || takesTwin(owner, pool.text(pool.nameOf(i)), pool.text(pool.descriptorOf(i))));
    }
    for (int method = 0; !ofApis.isEmpty() && method < file.raw().count(); method++) {
      wanted.set(method, file.raw().mayCall(method, ofApis));
    }
    if (wanted.isEmpty()) {
      return Collections.emptyList();
    }
    LocatedCalls calls = new LocatedCalls(file, classes);
    calls.editor.parse(wanted).forEach(calls::search);
    return calls.found;
  }

  static String targetOf(MethodInsnNode call) {
    return call.owner + "." + call.name + call.desc;
  }

  private void search(int number, MethodNode method) {
    CodeFlow flow = new CodeFlow(method);
    Map<String, Integer> counts = new HashMap<>();
    Map<MethodInsnNode, Integer> ordinals = new HashMap<>();
    for (int i = 0; i < flow.size(); i++) {
      if (!(flow.at(i) instanceof MethodInsnNode)) {
        continue;
      }
      MethodInsnNode call = (MethodInsnNode) flow.at(i);
      ordinals.put(call, counts.merge(targetOf(call), 1, Integer::sum) - 1);
      MethodInsnNode start =
          flow.height(i) == CodeFlow.UNREACHABLE ? null : callOnLogger(flow, call);
      String level = start == null ? null : levelOf(start, call);
      if (start != null && level != null) {
        AbstractInsnNode logger = flow.producer(flow.indexOf(start), 0);
        found.add(
            new LocatedCall(
                number,
                targetOf(start),
                requireNonNull(ordinals.get(start)),
                new Location(
                    file.name, method.name, editor.sourceFile(), Instructions.lineOf(call), level),
                logger != null && logger.getOpcode() == Opcodes.GETSTATIC));
      }
    }
  }

  /**
   * The call itself, or the start of the chain that it ends. A builder that is stored or passed on
   * could end anywhere, so only an unbroken chain counts.
   */
  private static @Nullable MethodInsnNode callOnLogger(CodeFlow flow, MethodInsnNode call) {
    AbstractInsnNode start = call;
    if (ApiTypes.isBuilder(call.owner) && call.name.equals("log")) {
      do {
        start = flow.producer(flow.indexOf(start), 0);
      } while (start != null && LogCalls.isBuilderLink(start));
    }
    if (start == null
        || (start.getOpcode() != Opcodes.INVOKEINTERFACE
            && start.getOpcode() != Opcodes.INVOKEVIRTUAL)) {
      return null;
    }
    MethodInsnNode first = (MethodInsnNode) start;
    return takesTwin(first.owner, first.name, first.desc) ? first : null;
  }

  /** Null if it is no statement. */
  private @Nullable String levelOf(MethodInsnNode start, MethodInsnNode end) {
    if (ApiTypes.isBuilder(end.owner)) {
      String named = LevelNames.levelIn(start.name.substring("at".length()));
      return named == null ? "DYNAMIC" : named;
    }
    LevelCheck check = ApiCalls.checkForCall(start.owner, start.name, start.desc, classes);
    return check == null ? null : check.takesLevel() ? "DYNAMIC" : check.level;
  }

  private static boolean takesTwin(String owner, String name, String descriptor) {
    for (LoggingLibrary library : Libraries.ALL) {
      if (library.takesTwin(owner, name, descriptor)) {
        return true;
      }
    }
    return false;
  }
}
