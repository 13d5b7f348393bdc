package io.lazylog.weaver.classfile;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.MethodNode;

/** A method and the class file that declares it. */
public final class DeclaredMethod {
  public final ClassFile owner;
  public final String name;
  public final String descriptor;
  private final int number;

  DeclaredMethod(ClassFile owner, int number, String name, String descriptor) {
    this.owner = owner;
    this.number = number;
    this.name = name;
    this.descriptor = descriptor;
  }

  /** Whether it has any of these access flags. */
  public boolean is(int flags) {
    return (owner.raw().access(number) & flags) != 0;
  }

  public boolean hasBody() {
    return !is(Opcodes.ACC_ABSTRACT | Opcodes.ACC_NATIVE);
  }

  public boolean isOverridable() {
    return !is(Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL)
        && (owner.pool.classAccess() & Opcodes.ACC_FINAL) == 0;
  }

  public boolean isAnnotated(String annotation) {
    return Annotations.find(owner.outline().methods.get(number).visibleAnnotations, annotation)
        != null;
  }

  /** Parses a copy of the code, without frames or debug information. */
  public MethodNode readBody() {
    return parse(ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
  }

  /** Like {@link #readBody}, but parsed once and shared between threads, so not to be changed. */
  public MethodNode sharedBody() {
    MethodNode body = owner.sharedBodies.get(number);
    if (body == null) {
      body = readBody();
      if (body.instructions.size() > 0) {
        // The first lookup builds the list's index, which must not happen once it is shared.
        requireNonNull(body.instructions.get(0));
      }
      owner.sharedBodies.put(number, body);
    }
    return body;
  }

  /** The length of its code, in bytes. */
  public int codeSize() {
    return owner.raw().codeSize(number);
  }

  /** Parses a copy of all there is. */
  public MethodNode readInFull() {
    return parse(ClassReader.EXPAND_FRAMES);
  }

  private MethodNode parse(int readerOptions) {
    BitSet wanted = new BitSet();
    wanted.set(number);
    return requireNonNull(
        new MethodEditor(owner.pool.bytes).parse(wanted, readerOptions).get(number));
  }

  /** Its place among the methods of the class file. */
  public int number() {
    return number;
  }
}
