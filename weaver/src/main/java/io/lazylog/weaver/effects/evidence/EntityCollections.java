package io.lazylog.weaver.effects.evidence;

import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.DeclaredMethod;
import io.lazylog.weaver.effects.known.NameSets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Recognises the collections of JPA entities. Reading one may be what loads it while its session is
 * still open. Names are matched by their endings, which {@code jakarta} and {@code javax} share.
 */
final class EntityCollections {
  private static final String[] CLASS_MARKS = {
    "/persistence/Entity;", "/persistence/MappedSuperclass;", "/persistence/Embeddable;"
  };

  /** They also mark a class that is made an entity in {@code orm.xml}. */
  private static final String[] MEMBER_MARKS = {
    "/persistence/OneToMany;", "/persistence/ManyToMany;", "/persistence/ElementCollection;"
  };

  /** A provider can put its own collection only in a field that is declared as an interface. */
  private static final Set<String> COLLECTIONS =
      NameSets.of(
          "Ljava/lang/Iterable; Ljava/util/Collection; Ljava/util/List; Ljava/util/Map;"
              + " Ljava/util/Set; Ljava/util/SortedMap; Ljava/util/SortedSet;");

  private final ClassFiles classes;
  private final Map<String, List<ClassFile>> persistentSupertypes = new HashMap<>();

  EntityCollections(ClassFiles classes) {
    this.classes = classes;
  }

  static String deed(String holder) {
    return "reads " + StateLedger.describe(holder) + ", a collection of a persistent entity";
  }

  boolean isCollection(FieldInsnNode field) {
    return field.getOpcode() == Opcodes.GETFIELD
        && COLLECTIONS.contains(field.desc)
        && collectionOf(field.owner, field.name) != null;
  }

  /** Whether the call returns a collection from an entity, whatever its body may be. */
  boolean returnsCollection(MethodInsnNode call) {
    return call.getOpcode() != Opcodes.INVOKESTATIC
        && call.desc.startsWith("()")
        && COLLECTIONS.contains(call.desc.substring(2))
        && !persistentSupertypesOf(call.owner).isEmpty();
  }

  /**
   * Under property access the getter is what is mapped, and the field behind it may be transient.
   */
  boolean isMappedGetter(MethodInsnNode call, @Nullable DeclaredMethod target) {
    return returnsCollection(call)
        && (target == null
            || !target.hasBody()
            || hasAny(
                target.owner.outline().methods.get(target.number()).visibleAnnotations,
                MEMBER_MARKS));
  }

  /** The mapped collection of this name, or with no name any, as the holder that it is. */
  @Nullable String collectionOf(String type, @Nullable String name) {
    for (ClassFile file : persistentSupertypesOf(type)) {
      for (FieldNode field : file.outline().fields) {
        if ((name == null || field.name.equals(name))
            && COLLECTIONS.contains(field.desc)
            && (field.access & (Opcodes.ACC_STATIC | Opcodes.ACC_TRANSIENT)) == 0
            && !hasAny(field.visibleAnnotations, "/persistence/Transient;")) {
          return file.name + "." + field.name;
        }
      }
    }
    return null;
  }

  private List<ClassFile> persistentSupertypesOf(String type) {
    List<ClassFile> persistent = persistentSupertypes.get(type);
    if (persistent == null) {
      persistent = new ArrayList<>(0);
      for (ClassFile file : classes.filesUpToJdk(type)) {
        if (isPersistent(file)) {
          persistent.add(file);
        }
      }
      persistentSupertypes.put(type, persistent);
    }
    return persistent;
  }

  private static boolean isPersistent(ClassFile file) {
    if (!mentionsAny(file, CLASS_MARKS) && !mentionsAny(file, MEMBER_MARKS)) {
      return false;
    }
    // A JPA provider's own classes mention the annotations without bearing them.
    ClassNode outline = file.outline();
    boolean isMarked = hasAny(outline.visibleAnnotations, CLASS_MARKS);
    for (FieldNode field : outline.fields) {
      isMarked |= hasAny(field.visibleAnnotations, MEMBER_MARKS);
    }
    for (MethodNode method : outline.methods) {
      isMarked |= hasAny(method.visibleAnnotations, MEMBER_MARKS);
    }
    return isMarked;
  }

  private static boolean mentionsAny(ClassFile file, String[] endings) {
    for (String ending : endings) {
      if (file.pool.mentions(ending)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasAny(@Nullable List<AnnotationNode> annotations, String... endings) {
    if (annotations != null) {
      for (AnnotationNode annotation : annotations) {
        for (String ending : endings) {
          if (annotation.desc.endsWith(ending)) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
