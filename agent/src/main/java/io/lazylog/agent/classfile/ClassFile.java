package io.lazylog.agent.classfile;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** A class file, parsed only as far as it is asked. */
public final class ClassFile {
  public final ConstantPool pool;
  public final String name;
  private volatile @Nullable ClassNode outline;

  public ClassFile(ConstantPool pool) {
    this.pool = pool;
    name = pool.className();
  }

  /** Everything but code. Shared between threads, so not to be changed. */
  public ClassNode outline() {
    ClassNode node = outline;
    if (node == null) {
      node = new ClassNode();
      new ClassReader(pool.bytes).accept(node, ClassReader.SKIP_CODE);
      outline = node;
    }
    return node;
  }

  /** The internal names of the class's annotations. */
  public List<String> annotations() {
    List<String> names = new ArrayList<>();
    for (AnnotationNode annotation :
        Annotations.all(outline().visibleAnnotations, outline().invisibleAnnotations)) {
      names.add(Type.getType(annotation.desc).getInternalName());
    }
    return names;
  }

  /** A method that this class itself declares. */
  public @Nullable DeclaredMethod method(String methodName, String descriptor) {
    for (MethodNode method : outline().methods) {
      if (method.name.equals(methodName) && method.desc.equals(descriptor)) {
        return new DeclaredMethod(this, method);
      }
    }
    return null;
  }
}
