package io.lazylog.weaver.defer;

import io.lazylog.runtime.logger.LevelCheck;
import io.lazylog.runtime.logger.LogApi;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.ConstantPool;
import io.lazylog.weaver.classfile.DeclaredMethod;
import io.lazylog.weaver.options.DeclaredGuard;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Recognises log calls, for one class: by the table of APIs, else as a wrapper. */
final class LogCalls {

  private final ClassFiles classes;
  private final List<DeclaredGuard> guards;
  private final Map<String, @Nullable LogCall> recognised = new HashMap<>();

  LogCalls(ClassFiles classes, List<DeclaredGuard> guards) {
    this.classes = classes;
    this.guards = guards;
  }

  /** Looks a method up and remembers the answer for {@link #find}. */
  boolean recognise(ConstantPool pool, int method) {
    String owner = pool.ownerOf(method);
    String name = pool.text(pool.nameOf(method));
    String descriptor = pool.text(pool.descriptorOf(method));
    String key = owner + "." + name + descriptor;
    if (!recognised.containsKey(key)) {
      recognised.put(key, identify(owner, name, descriptor, pool.isInterfaceMethod(method)));
    }
    return recognised.get(key) != null;
  }

  @Nullable LogCall find(MethodInsnNode call) {
    LogCall found = recognised.get(call.owner + "." + call.name + call.desc);
    // super.debug(...) inside a logger is part of an event that is already under way.
    return found != null && found.check != null && call.getOpcode() == Opcodes.INVOKESPECIAL
        ? null
        : found;
  }

  /** Whether this is a call in the middle of a fluent chain, such as {@code addArgument}. */
  static boolean isBuilderLink(@Nullable AbstractInsnNode instruction) {
    if (!(instruction instanceof MethodInsnNode)) {
      return false;
    }
    MethodInsnNode call = (MethodInsnNode) instruction;
    return ApiTypes.isBuilder(call.owner) && call.desc.endsWith(")L" + call.owner + ";");
  }

  /** What a call such as {@code isDebugEnabled()} asks, if it is one. */
  static @Nullable LevelCheck checkAskedBy(MethodInsnNode call, ClassFiles classes) {
    if (!call.name.startsWith("is")
        || !(call.name.contains("Enabled") || call.name.equals("isLoggable"))
        || call.getOpcode() == Opcodes.INVOKESTATIC
        || !call.desc.endsWith(")Z")) {
      return null;
    }
    LogApi api = ApiTypes.ofLogger(call.owner, classes);
    return api == null ? null : api.checkAskedBy(call.name, parameters(call.desc));
  }

  /** What decides whether a method of a logging API logs, if it is one. */
  static @Nullable LevelCheck checkForCall(
      String owner, String name, String descriptor, ClassFiles classes) {
    List<String> parameters = parameters(descriptor);
    LogApi formatted = ApiTypes.ofStaticFormatter(owner);
    if (formatted != null && !parameters.isEmpty()) {
      return formatted.checkForCall(name, parameters.subList(1, parameters.size()));
    }
    LogApi api = ApiTypes.isCallName(name) ? ApiTypes.ofLogger(owner, classes) : null;
    if (api == null) {
      return null;
    }
    if (ApiTypes.ofKnownLogger(owner) == null) {
      // A subtype may add an overload of its own, which can do anything.
      ClassFile root = classes.find(api.loggerType);
      DeclaredMethod resolved = classes.resolve(owner, name, descriptor);
      if (resolved != null
          && ApiTypes.ofKnownLogger(resolved.owner.name) == null
          && (root == null || root.method(name, descriptor) == null)) {
        return null;
      }
    }
    return api.checkForCall(name, parameters);
  }

  private @Nullable LogCall identify(
      String owner, String name, String descriptor, boolean onInterface) {
    if (ApiTypes.isBuilder(owner)) {
      return name.equals("log") ? LogCall.ofBuilder(true) : null;
    }
    boolean isVoid = descriptor.endsWith(")V");
    for (DeclaredGuard guard : guards) {
      if (isVoid && guard.wrapper.matches(owner, name, classes)) {
        return DeclaredWrappers.read(guard, owner, name, descriptor, classes);
      }
    }
    if (!isVoid && !isFlowCall(name)) {
      return null;
    }
    LevelCheck check = checkForCall(owner, name, descriptor, classes);
    if (check != null) {
      return LogCall.of(check);
    }
    return isVoid
            && !onInterface
            && !descriptor.startsWith("()")
            && LogNames.soundsLikeLogging(name)
        ? WrapperReader.read(owner, name, descriptor, classes)
        : null;
  }

  /** The only log calls that return something. */
  private static boolean isFlowCall(String name) {
    return name.equals("traceEntry")
        || name.equals("traceExit")
        || name.equals("throwing")
        || name.equals("exit");
  }

  private static List<String> parameters(String descriptor) {
    List<String> names = new ArrayList<>();
    for (Type type : Type.getArgumentTypes(descriptor)) {
      names.add(type.getInternalName());
    }
    return names;
  }
}
