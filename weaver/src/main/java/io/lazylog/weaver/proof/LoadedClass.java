package io.lazylog.weaver.proof;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.access.Modules;
import io.lazylog.runtime.access.PrivateAccess;
import io.lazylog.runtime.support.Supertypes;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.DeclaredMethod;
import io.lazylog.weaver.classfile.loaded.LoaderSource;
import io.lazylog.weaver.classfile.loaded.RunningCode;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.FieldInsnNode;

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

  /** Null for a proxy, a lambda, a mock, or a class that differs from its file. */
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
    file = RunningCode.fileOf(type);
  }

  static LoadedClass of(Class<?> type) {
    return ALL.get(type);
  }

  /** A class that this one's code names. */
  Class<?> load(String internalName) throws ClassNotFoundException {
    return Class.forName(ClassNames.dotted(internalName), false, type.getClassLoader());
  }

  /** A class that one of this one's instructions names, and so must have access to. */
  Class<?> link(String internalName) throws ClassNotFoundException {
    Class<?> named = load(internalName);
    Class<?> element = named;
    while (element.isArray()) {
      element = element.getComponentType();
    }
    // To the JVM, a protected nested class is public.
    MayAct.unless(
        (element.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
            || isInPackageOf(element),
        "cannot be linked to " + named.getName());
    return named;
  }

  boolean isOfJdk() {
    return ClassNames.isJdk(Type.getInternalName(type));
  }

  /** A field that this one's code names (JVMS 5.4.3.2). */
  Field field(FieldInsnNode access) throws ReflectiveOperationException {
    String key = access.owner + "." + access.name + access.desc;
    Field field = fields.get(key);
    if (field == null) {
      field = findField(link(access.owner), access);
      if (field == null || !mayUse(field.getDeclaringClass(), field.getModifiers())) {
        throw new NoSuchFieldException(key);
      }
      fields.put(key, open(field));
    }
    MayAct.unless(
        Modifier.isStatic(field.getModifiers()) == (access.getOpcode() <= Opcodes.PUTSTATIC),
        "cannot be linked to " + access.name);
    return field;
  }

  private static Field open(Field field) throws ReflectiveOperationException {
    try {
      return PrivateAccess.open(field);
    } catch (ReflectiveOperationException refused) {
      if (of(field.getDeclaringClass()).isOfJdk()
          || !PrivateAccess.isClosed(field.getDeclaringClass())) {
        throw refused;
      }
      throw new MayAct(
          MayAct.Kind.CLOSED_MODULE,
          "reads a field of a closed module; give java "
              + Modules.flagToOpen(field.getDeclaringClass()));
    }
  }

  private static @Nullable Field findField(Class<?> type, FieldInsnNode access) {
    for (Field field : type.getDeclaredFields()) {
      if (field.getName().equals(access.name)
          && Type.getDescriptor(field.getType()).equals(access.desc)) {
        return field;
      }
    }
    Field inherited = null;
    for (Class<?> above : Supertypes.direct(type)) {
      inherited = inherited != null ? inherited : findField(above, access);
    }
    return inherited;
  }

  /** Whether this one's code has access to a method. A protected one may be an override. */
  boolean mayUse(Body body) {
    DeclaredMethod method = body.method;
    return method.is(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)
        || mayUse(body.owner.type, method.is(Opcodes.ACC_PRIVATE) ? Modifier.PRIVATE : 0);
  }

  /** JVMS 5.4.4, with a nest told by its name. */
  private boolean mayUse(Class<?> declaring, int modifiers) {
    if (Modifier.isPublic(modifiers)
        || (Modifier.isProtected(modifiers) && declaring.isAssignableFrom(type))) {
      return true;
    }
    return isInPackageOf(declaring)
        && (!Modifier.isPrivate(modifiers)
            || ClassNames.topLevel(Type.getInternalName(type))
                .equals(ClassNames.topLevel(Type.getInternalName(declaring))));
  }

  private boolean isInPackageOf(Class<?> other) {
    int end = type.getName().lastIndexOf('.');
    return other.getClassLoader() == type.getClassLoader()
        && other.getName().lastIndexOf('.') == end
        && other.getName().regionMatches(0, type.getName(), 0, end);
  }

  /** Whether an object that is open, or that the run made, can be cast to a type. */
  boolean isSurelyA(Class<?> wanted, Symbol object) throws ClassNotFoundException {
    for (String known : object.types) {
      if (wanted.isAssignableFrom(load(known))) {
        return true;
      }
    }
    return object.madeAs != null && wanted.isAssignableFrom(object.madeAs);
  }

  boolean hasFinaliser() throws ReflectiveOperationException {
    return resolve("finalize", "()V").method.codeSize() > 1;
  }

  /** Its own and its supertypes', for a guess that no proof rests on. */
  List<DeclaredMethod> methodsOutsideTheJdk() {
    List<DeclaredMethod> methods = new ArrayList<>();
    if (file != null && !isOfJdk()) {
      methods.addAll(file.methods());
    }
    for (Class<?> above : Supertypes.direct(type)) {
      methods.addAll(of(above).methodsOutsideTheJdk());
    }
    return methods;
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
    MayAct.unless(method != null, "cannot be linked to " + name);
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
            && (isOpen || isInPackageOf(found.owner.type)),
        "cannot be linked to " + name);
    return found;
  }

  @Nullable DeclaredMethod declared(String name, String descriptor) {
    if (file == null) {
      throw new MayAct(
          MayAct.Kind.NO_CLASS_FILE,
          type.isSynthetic() || type.isArray() || Proxy.isProxyClass(type)
              ? "calls a lambda or a proxy"
              : "runs " + type.getName() + ", whose class file is missing or is not what runs");
    }
    return file.method(name, descriptor);
  }
}
