package io.lazylog.it;

import io.lazylog.it.support.Io;
import io.lazylog.it.support.Project;
import java.nio.file.Path;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes a class as compilers did before Java 6: {@code finally} by {@code jsr}, and no frames. */
final class OldClassFile implements Opcodes {
  private static final String LOGGER = "org/apache/logging/log4j/Logger";

  private OldClassFile() {}

  /** Returns the directory that holds {@code Old.class}. */
  static Path write(int version) {
    ClassWriter old = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    old.visit(version, ACC_PUBLIC | ACC_SUPER, "Old", null, "java/lang/Object", null);

    MethodVisitor work = old.visitMethod(ACC_STATIC, "work", "(I)Ljava/lang/String;", null, null);
    print(work, "eval");
    work.visitLdcInsn("w");
    work.visitInsn(ARETURN);
    work.visitMaxs(0, 0);

    MethodVisitor main =
        old.visitMethod(ACC_PUBLIC | ACC_STATIC, "main", "([Ljava/lang/String;)V", null, null);
    Label subroutine = new Label();
    log(main);
    main.visitJumpInsn(JSR, subroutine);
    main.visitInsn(RETURN);
    main.visitLabel(subroutine);
    main.visitVarInsn(ASTORE, 1);
    log(main);
    print(main, "finally");
    main.visitVarInsn(RET, 1);
    main.visitMaxs(0, 0);
    return Io.write(Project.scratch("old").resolve("Old.class"), old.toByteArray()).getParent();
  }

  private static void log(MethodVisitor code) {
    code.visitMethodInsn(
        INVOKESTATIC,
        "org/apache/logging/log4j/LogManager",
        "getRootLogger",
        "()L" + LOGGER + ";",
        false);
    code.visitInsn(ICONST_1);
    code.visitMethodInsn(INVOKESTATIC, "Old", "work", "(I)Ljava/lang/String;", false);
    code.visitMethodInsn(INVOKEINTERFACE, LOGGER, "debug", "(Ljava/lang/String;)V", true);
  }

  private static void print(MethodVisitor code, String text) {
    code.visitFieldInsn(GETSTATIC, "java/lang/System", "out", "Ljava/io/PrintStream;");
    code.visitLdcInsn(text);
    code.visitMethodInsn(
        INVOKEVIRTUAL, "java/io/PrintStream", "println", "(Ljava/lang/String;)V", false);
  }
}
