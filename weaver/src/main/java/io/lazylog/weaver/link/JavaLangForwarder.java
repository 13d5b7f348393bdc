package io.lazylog.weaver.link;

import io.lazylog.runtime.Links;
import io.lazylog.runtime.access.PrivateAccess;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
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
        connect(forwarder, "bootstrap", LinkWriter.BOOTSTRAP);
        connect(forwarder, "call", LinkWriter.CALL);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(
            "its loader cannot see the agent; on Java 8, delegate io.lazylog.* to the system loader",
            e);
      }
      defined = true;
    }
    return NAME;
  }

  private static void connect(Class<?> forwarder, String name, String descriptor)
      throws ReflectiveOperationException {
    MethodType type = MethodType.fromMethodDescriptorString(descriptor, null);
    forwarder.getField(name).set(null, MethodHandles.lookup().findStatic(Links.class, name, type));
  }

  private static byte[] generate() {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(
        Opcodes.V1_8, Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL, NAME, null, "java/lang/Object", null);
    forward(writer, "bootstrap", LinkWriter.BOOTSTRAP);
    forward(writer, "call", LinkWriter.CALL);
    return writer.toByteArray();
  }

  private static void forward(ClassWriter writer, String name, String descriptor) {
    int access = Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC;
    writer.visitField(access | Opcodes.ACC_VOLATILE, name, HANDLE, null, null);
    MethodVisitor code = writer.visitMethod(access, name, descriptor, null, null);
    code.visitFieldInsn(Opcodes.GETSTATIC, NAME, name, HANDLE);
    for (int i = 0; i < Type.getArgumentCount(descriptor); i++) {
      code.visitVarInsn(Opcodes.ALOAD, i);
    }
    code.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL, "java/lang/invoke/MethodHandle", "invokeExact", descriptor, false);
    code.visitInsn(Opcodes.ARETURN);
    code.visitMaxs(0, 0);
  }
}
