package io.lazylog.weaver.api;

import io.lazylog.runtime.logger.LevelCheck;
import io.lazylog.runtime.logger.LogApi;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.DeclaredMethod;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;

/** Recognises the log calls and level checks of the declared libraries. */
public final class ApiCalls {
  private ApiCalls() {}

  /** What a call such as {@code isDebugEnabled()} asks, if it is one. */
  public static @Nullable LevelCheck checkAskedBy(MethodInsnNode call, ClassFiles classes) {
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
  public static @Nullable LevelCheck checkForCall(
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

  private static List<String> parameters(String descriptor) {
    List<String> names = new ArrayList<>();
    for (Type type : Type.getArgumentTypes(descriptor)) {
      names.add(type.getInternalName());
    }
    return names;
  }
}
