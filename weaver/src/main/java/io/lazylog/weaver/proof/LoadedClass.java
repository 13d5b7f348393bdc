package io.lazylog.weaver.proof;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.access.PrivateAccess;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.DeclaredMethod;
import io.lazylog.weaver.classfile.LoaderSource;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * A class that the program has loaded, with its class file. It links calls and fields as the JVM
 * does.
 */
final class LoadedClass {
  private static final ClassValue<LoadedClass> ALL =
      new ClassValue<LoadedClass>() {
        @Override
        protected LoadedClass computeValue(Class<?> type) {
          return new LoadedClass(type);
        }
      };

  final Class<?> type;
  final ClassFiles files;

  /** Null for a proxy, a lambda or a mock. */
  private final @Nullable ClassFile file;

  private final Map<String, Field> fields = new ConcurrentHashMap<>();

  /** A method, and the class that declares it. */
  static final class Body {
    final LoadedClass owner;
    final DeclaredMethod method;

    Body(LoadedClass owner, DeclaredMethod method) {
      this.owner = owner;
      this.method = method;
    }
  }

  private LoadedClass(Class<?> type) {
    this.type = type;
    ClassLoader loader = type.getClassLoader();
    files =
        new ClassFiles(
            new LoaderSource(loader == null ? ClassLoader.getSystemClassLoader() : loader));
    file = files.find(Type.getInternalName(type));
  }

  static LoadedClass of(Class<?> type) {
    return ALL.get(type);
  }

  /** A class that this one's code names. */
  Class<?> load(String internalName) throws ClassNotFoundException {
    return Class.forName(ClassNames.dotted(internalName), false, type.getClassLoader());
  }

  /** A field that this one's code names. */
  Field field(String owner, String name) throws ReflectiveOperationException {
    Field field = fields.get(owner + "." + name);
    if (field == null) {
      try {
        field = PrivateAccess.field(load(owner), name);
      } catch (NoSuchFieldException ofAnInterface) {
        field = PrivateAccess.open(load(owner).getField(name));
      }
      fields.put(owner + "." + name, field);
    }
    return field;
  }

  /** The method that a call runs, going by this class alone: a static, private or super call. */
  Body resolve(String name, String descriptor) throws ReflectiveOperationException {
    for (Class<?> at = type; at != null; at = at.getSuperclass()) {
      DeclaredMethod method = of(at).declared(name, descriptor);
      if (method != null) {
        return new Body(of(at), method);
      }
    }
    Class<?>[] parameters =
        MethodType.fromMethodDescriptorString(descriptor, type.getClassLoader()).parameterArray();
    LoadedClass inherited = of(type.getMethod(name, parameters).getDeclaringClass());
    DeclaredMethod method = inherited.declared(name, descriptor);
    MayAct.unless(method != null);
    return new Body(inherited, requireNonNull(method));
  }

  /** The method that a virtual call on this class runs for a receiver of another. */
  Body dispatch(Class<?> receiver, String name, String descriptor)
      throws ReflectiveOperationException {
    DeclaredMethod named = declared(name, descriptor);
    if (named != null && named.is(Opcodes.ACC_PRIVATE)) {
      return new Body(this, named);
    }
    Body found = of(receiver).resolve(name, descriptor);
    // A namesake in another package does not override a package's own method.
    boolean isOpen =
        named != null
            ? named.is(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)
            : found.method.is(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED);
    MayAct.unless(
        !found.method.is(Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)
            && (isOpen || Objects.equals(found.owner.type.getPackage(), type.getPackage())));
    return found;
  }

  private @Nullable DeclaredMethod declared(String name, String descriptor) {
    MayAct.unless(file != null);
    return requireNonNull(file).method(name, descriptor);
  }
}
