package io.lazylog.weaver.defer.calls;

import io.lazylog.runtime.link.Link;
import io.lazylog.runtime.logger.LevelCheck;
import io.lazylog.weaver.api.ApiCalls;
import io.lazylog.weaver.api.ApiTypes;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.ConstantPool;
import io.lazylog.weaver.classfile.DeclaredMethod;
import io.lazylog.weaver.options.DeclaredGuard;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Recognises log calls, for one class: by {@code guard=}, by the table of APIs, or as a facade's.
 */
public final class LogCalls {

  private final ClassFiles classes;
  private final List<DeclaredGuard> guards;
  private final RecognisedCalls ofLoader;

  private final Map<String, @Nullable LogCall> recognised = new HashMap<>();

  /** Of those methods. It spares every other call the making of a key. */
  private final Set<String> names = new HashSet<>();

  public LogCalls(ClassFiles classes, List<DeclaredGuard> guards, RecognisedCalls ofLoader) {
    this.ofLoader = ofLoader;
    this.classes = classes;
    this.guards = guards;
  }

  /** Looks a method up and remembers the answer for {@link #find}. */
  public boolean recognise(ConstantPool pool, int method) {
    String owner = pool.ownerOf(method);
    String name = pool.text(pool.nameOf(method));
    String descriptor = pool.text(pool.descriptorOf(method));
    String key = owner + "." + name + descriptor;
    if (!recognised.containsKey(key)) {
      // A class that is being loaded may differ from its file, and from its earlier versions.
      boolean isShared = !owner.equals(pool.className());
      LogCall call = isShared ? ofLoader.get(key) : null;
      if (call == null) {
        call = identify(owner, name, descriptor);
        if (call != null && isShared) {
          ofLoader.add(key, call);
        }
      }
      recognised.put(key, call);
      names.add(name);
    }
    return recognised.get(key) != null;
  }

  public @Nullable LogCall find(MethodInsnNode call, ClassFile caller) {
    LogCall found =
        names.contains(call.name) ? recognised.get(call.owner + "." + call.name + call.desc) : null;
    if (found == null || found.test != Link.MAY_LOG || call.getOpcode() != Opcodes.INVOKESPECIAL) {
      return found;
    }
    DeclaredMethod own = caller.method(call.name, call.desc);
    if (own == null) {
      // An interface's method can be overridden with no class declaring it.
      DeclaredMethod inherited =
          found.isFacade() ? classes.resolve(call.owner, call.name, call.desc) : null;
      return inherited != null && (inherited.owner.pool.classAccess() & Opcodes.ACC_INTERFACE) == 0
          ? found.onSuper(call.owner, call.name)
          : null;
    }
    // Before Java 11 a private method is called in this way. Else it is super.debug(...) inside a
    // logger, and part of an event that is already under way.
    return own.is(Opcodes.ACC_PRIVATE) && call.owner.equals(caller.name) ? found : null;
  }

  /** Whether this is a call in the middle of a fluent chain, such as {@code addArgument}. */
  public static boolean isBuilderLink(@Nullable AbstractInsnNode instruction) {
    if (!(instruction instanceof MethodInsnNode)) {
      return false;
    }
    MethodInsnNode call = (MethodInsnNode) instruction;
    return ApiTypes.isBuilder(call.owner) && call.desc.endsWith(")L" + call.owner + ";");
  }

  private @Nullable LogCall identify(String owner, String name, String descriptor) {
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
    LevelCheck check = ApiCalls.checkForCall(owner, name, descriptor, classes);
    if (check != null) {
      return LogCall.of(check, owner, name, descriptor);
    }
    DeclaredMethod method =
        isVoid && LogNames.soundsLikeLogging(name) && Operands.takesMessage(descriptor)
            ? classes.resolve(owner, name, descriptor)
            : null;
    return method == null ? null : new Facades(classes).read(owner, method);
  }

  /** The only log calls that return something. */
  private static boolean isFlowCall(String name) {
    return name.equals("traceEntry")
        || name.equals("traceExit")
        || name.equals("throwing")
        || name.equals("exit");
  }
}
