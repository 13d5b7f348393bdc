package io.lazylog.weaver.classfile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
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
  final Map<Integer, MethodNode> sharedBodies = new ConcurrentHashMap<>();
  private volatile @Nullable ClassNode outline;
  private volatile @Nullable RawMethods raw;
  private volatile @Nullable Boolean hasVariableNames;
  private volatile @Nullable Boolean isScript;

  private volatile @Nullable Boolean isInDoubt;
  private final @Nullable ClassSource source;
  private @Nullable MethodEditor spareEditor;

  public ClassFile(ConstantPool pool) {
    this(pool, null);
  }

  private ClassFile(ConstantPool pool, @Nullable ClassSource source) {
    this.pool = pool;
    this.source = source;
    name = pool.className();
  }

  /** Null for no bytes or corrupt ones. The source is null if they are surely the class's own. */
  public static @Nullable ClassFile parse(byte @Nullable [] bytes, @Nullable ClassSource source) {
    try {
      return bytes == null ? null : new ClassFile(new ConstantPool(bytes), source);
    } catch (RuntimeException corrupt) {
      return null;
    }
  }

  /** Whether another version of the class may run, so that nothing may rest on this one's code. */
  public boolean isInDoubt() {
    if (isInDoubt == null) {
      isInDoubt = source != null && source.isInDoubt(name, pool.bytes);
    }
    return isInDoubt;
  }

  /** Takes an editor whose methods are as it parsed them, so that they need not be parsed again. */
  public synchronized void keepForNextUse(MethodEditor editor) {
    spareEditor = editor;
  }

  /** One that nobody else has. */
  public synchronized MethodEditor takeEditor() {
    MethodEditor editor = spareEditor == null ? new MethodEditor(pool.bytes) : spareEditor;
    spareEditor = null;
    return editor;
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

  /** Whether any of its methods may name a parameter. */
  public boolean hasVariableNames() {
    if (hasVariableNames == null) {
      hasVariableNames = pool.mentions("LocalVariableTable") || pool.mentions("MethodParameters");
    }
    return hasVariableNames;
  }

  /** Whether Groovy or Jython compiled it. */
  public boolean isScript() {
    if (isScript == null) {
      isScript =
          pool.mentions("/IndyInterface")
              || pool.mentions("$getStaticMetaClass")
              || pool.mentions("$getCallSiteArray")
              || pool.directSupertypes().contains("org/python/core/PyFunctionTable");
    }
    return isScript;
  }

  /** A method that this class itself declares. */
  public @Nullable DeclaredMethod method(String methodName, String descriptor) {
    RawMethods methods = raw();
    for (int i = 0; i < methods.count(); i++) {
      // A name takes at least as many bytes as it has characters.
      if (pool.length(methods.nameOf(i)) >= methodName.length()
          && pool.text(methods.nameOf(i)).equals(methodName)
          && pool.text(methods.descriptorOf(i)).equals(descriptor)) {
        return new DeclaredMethod(this, i, methodName, descriptor);
      }
    }
    return null;
  }

  public List<DeclaredMethod> methods() {
    List<DeclaredMethod> methods = new ArrayList<>();
    for (int i = 0; i < raw().count(); i++) {
      methods.add(
          new DeclaredMethod(
              this, i, pool.text(raw().nameOf(i)), pool.text(raw().descriptorOf(i))));
    }
    return methods;
  }

  public RawMethods raw() {
    RawMethods methods = raw;
    if (methods == null) {
      methods = new RawMethods(pool);
      raw = methods;
    }
    return methods;
  }
}
