package io.lazylog.weaver.classfile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.MethodNode;

/** Each faulty method here passes a check that only follows the data flow. */
class FrameCheckTest implements Opcodes {
  private static final Object[] NONE = {};

  /**
   * A constructor that takes an int, calls its superclass, and jumps to a frame with these locals.
   */
  private static MethodNode constructorWithFrame(Object... locals) {
    MethodNode method = new MethodNode(0, "<init>", "(I)V", null, null);
    Label target = new Label();
    method.visitVarInsn(ALOAD, 0);
    method.visitMethodInsn(INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    method.visitVarInsn(ILOAD, 1);
    method.visitJumpInsn(IFEQ, target);
    method.visitInsn(NOP);
    method.visitLabel(target);
    method.visitFrame(F_NEW, locals.length, locals, 0, NONE);
    method.visitVarInsn(ILOAD, 1);
    method.visitInsn(POP);
    method.visitInsn(RETURN);
    method.visitMaxs(1, 3);
    return method;
  }

  private static String faultOf(MethodNode method) {
    return FrameCheck.firstFault(method);
  }

  @Test
  void aRightFramePasses() {
    assertThat(faultOf(constructorWithFrame("Box", INTEGER))).isNull();
  }

  @Test
  void aFrameMayForgetWhatIsNotReadAgain() {
    assertThat(faultOf(constructorWithFrame(TOP, INTEGER))).isNull();
  }

  @Test
  void thisIsNoLongerUninitialisedAfterItsSuperclass() {
    assertThat(faultOf(constructorWithFrame(UNINITIALIZED_THIS, INTEGER)))
        .contains("another type in a local");
  }

  @Test
  void aFrameCannotPromiseALocalThatWasNeverSet() {
    assertThat(faultOf(constructorWithFrame("Box", INTEGER, "Box")))
        .contains("another type in a local");
  }

  @Test
  void aForgottenLocalCannotBeRead() {
    assertThat(faultOf(constructorWithFrame("Box"))).contains("read as what it is not");
  }

  @Test
  void aJumpNeedsAFrame() {
    MethodNode method = constructorWithFrame("Box", INTEGER);
    Stream.of(method.instructions.toArray())
        .filter(FrameNode.class::isInstance)
        .forEach(method.instructions::remove);
    assertThat(faultOf(method)).contains("has no frame");
  }

  @Test
  void aHandlerMustFitEveryInstructionThatItCovers() {
    MethodNode method = new MethodNode(ACC_STATIC, "run", "(I)V", null, null);
    Label start = new Label();
    Label handler = new Label();
    method.visitTryCatchBlock(start, handler, handler, null);
    method.visitLabel(start);
    method.visitInsn(ACONST_NULL);
    method.visitVarInsn(ASTORE, 0);
    method.visitInsn(RETURN);
    method.visitLabel(handler);
    method.visitFrame(F_NEW, 1, new Object[] {INTEGER}, 1, new Object[] {"java/lang/Throwable"});
    method.visitInsn(ATHROW);
    method.visitMaxs(1, 1);
    assertThat(faultOf(method)).contains("another type in a local");
  }
}
