package io.lazylog.agent.classfile;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodNode;

/** A method and the class file that declares it. */
public final class DeclaredMethod {
  public final ClassFile owner;

  /** Has no code: see {@link #readBody}. */
  public final MethodNode header;

  public DeclaredMethod(ClassFile owner, MethodNode header) {
    this.owner = owner;
    this.header = header;
  }

  /** Whether it has any of these access flags. */
  public boolean is(int flags) {
    return (header.access & flags) != 0;
  }

  public boolean hasBody() {
    return !is(Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE);
  }

  public boolean isOverridable() {
    return !is(Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL)
        && (owner.outline().access & Opcodes.ACC_FINAL) == 0;
  }

  /** Parses a copy of the code, without frames or debug information. */
  public MethodNode readBody() {
    MethodNode body = new MethodNode(header.access, header.name, header.desc, null, null);
    ClassVisitor finder =
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public @Nullable MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return name.equals(header.name) && descriptor.equals(header.desc) ? body : null;
          }
        };
    new ClassReader(owner.pool.bytes)
        .accept(finder, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
    return body;
  }
}
