package io.lazylog.weaver.announce;

import io.lazylog.weaver.classfile.ConstantPool;
import io.lazylog.weaver.classfile.RawMethods;
import io.lazylog.weaver.link.LinksLocator;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Announces each write of some fields. A constructor's is left out, as nobody can follow that
 * object yet.
 */
final class FieldAnnouncer extends MethodVisitor {
  private final List<String> fields;
  private final String entryClass;

  private FieldAnnouncer(MethodVisitor code, List<String> fields, String entryClass) {
    super(Opcodes.ASM9, code);
    this.fields = fields;
    this.entryClass = entryClass;
  }

  static byte @Nullable [] rewrite(ConstantPool pool, List<String> fields, LinksLocator links) {
    BitSet references = new BitSet();
    for (String field : fields) {
      BitSet found = pool.fieldReferences(field);
      if (found.isEmpty()) {
        return null;
      }
      references.or(found);
    }
    String entryClass = links.entryClass();
    RawMethods methods = new RawMethods(pool);
    ClassReader reader = new ClassReader(pool.bytes);
    ClassWriter writer = new ClassWriter(reader, 0);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          private int number = -1;

          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            MethodVisitor code = super.visitMethod(access, name, descriptor, signature, exceptions);
            return methods.mayWrite(++number, references) && !name.equals("<init>")
                ? new FieldAnnouncer(code, fields, entryClass)
                : code;
          }
        },
        0);
    return writer.toByteArray();
  }

  static void announce(MethodVisitor code, String entryClass) {
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC, entryClass, "levelChanged", "(Ljava/lang/Object;)V", false);
  }

  @Override
  public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
    boolean isWrite = opcode == Opcodes.PUTFIELD && fields.contains(name);
    if (isWrite) {
      super.visitInsn(Opcodes.DUP2);
    }
    super.visitFieldInsn(opcode, owner, name, descriptor);
    if (isWrite) {
      super.visitInsn(Opcodes.POP);
      announce(this, entryClass);
    }
  }

  @Override
  public void visitMaxs(int maxStack, int maxLocals) {
    super.visitMaxs(maxStack + 2, maxLocals);
  }
}
