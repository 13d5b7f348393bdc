package io.lazylog.weaver.link;

import io.lazylog.runtime.Links;
import io.lazylog.runtime.access.PrivateAccess;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * A twin of {@link Links} in {@code java.lang}, for loaders that hide the class path as OSGi does.
 * Appending to the boot class path would serve too, but makes the JVM print a warning.
 */
final class JavaLangForwarder {
  private static final String NAME = "java/lang/LazylogLinks";
  private static final String HANDLE = "Ljava/lang/invoke/MethodHandle;";

  private static boolean defined;

  private JavaLangForwarder() {}

  /** Returns its internal name. */
  static synchronized String define() {
    if (!defined) {
      try {
        Class<?> forwarder = PrivateAccess.defineBeside(Object.class, generate());
        for (Method method : entries()) {
          forwarder.getField(fieldOf(method)).set(null, MethodHandles.lookup().unreflect(method));
        }
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(
            "its loader cannot see the agent; on Java 8, delegate io.lazylog.* to the system loader",
            e);
      }
      defined = true;
    }
    return NAME;
  }

  private static List<Method> entries() {
    List<Method> entries = new ArrayList<>();
    for (Method method : Links.class.getMethods()) {
      if (Modifier.isStatic(method.getModifiers())) {
        entries.add(method);
      }
    }
    return entries;
  }

  private static String fieldOf(Method method) {
    return method.getName() + method.getParameterCount();
  }

  private static byte[] generate() {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(
        Opcodes.V1_8, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL, NAME, null, "java/lang/Object", null);
    for (Method method : entries()) {
      forward(writer, method);
    }
    return writer.toByteArray();
  }

  private static void forward(ClassWriter writer, Method method) {
    int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;
    String descriptor = Type.getMethodDescriptor(method);
    writer.visitField(access | Opcodes.ACC_VOLATILE, fieldOf(method), HANDLE, null, null);
    MethodVisitor code = writer.visitMethod(access, method.getName(), descriptor, null, null);
    code.visitFieldInsn(Opcodes.GETSTATIC, NAME, fieldOf(method), HANDLE);
    Type[] parameters = Type.getArgumentTypes(method);
    for (int i = 0; i < parameters.length; i++) {
      code.visitVarInsn(parameters[i].getOpcode(Opcodes.ILOAD), i);
    }
    code.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL, "java/lang/invoke/MethodHandle", "invokeExact", descriptor, false);
    code.visitInsn(Type.getReturnType(method).getOpcode(Opcodes.IRETURN));
    code.visitMaxs(0, 0);
  }
}
