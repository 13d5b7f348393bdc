package io.lazylog.weaver.effects.walk;

import io.lazylog.weaver.classfile.Annotations;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.DeclaredMethod;
import io.lazylog.weaver.pattern.MethodPattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodInsnNode;

/** The methods whose calls the user wants kept, by {@code @Eager} or {@code eager=}. */
public final class EagerMethods {
  private final ClassFiles classes;
  private final List<MethodPattern> patterns;
  private final Map<String, List<ClassFile>> annotatedSupertypes = new HashMap<>();

  public EagerMethods(ClassFiles classes, List<MethodPattern> patterns) {
    this.classes = classes;
    this.patterns = patterns;
  }

  /** Says how the user has asked for this call, as the end of "which ...", or returns null. */
  public @Nullable String wishFor(MethodInsnNode call) {
    for (MethodPattern pattern : patterns) {
      if (pattern.matches(call.owner, call.name, classes)) {
        return "is listed in eager=";
      }
    }
    for (ClassFile file : annotatedSupertypesOf(call.owner)) {
      DeclaredMethod method = file.method(call.name, call.desc);
      if (method != null && method.isAnnotated(Annotations.EAGER)) {
        return "is @Eager";
      }
    }
    return null;
  }

  /** The same for a call whose receiver is not known. */
  public @Nullable String wishForName(String name) {
    for (MethodPattern pattern : patterns) {
      if (pattern.matchesName(name)) {
        return "is listed in eager=";
      }
    }
    return null;
  }

  private List<ClassFile> annotatedSupertypesOf(String owner) {
    List<ClassFile> annotated = annotatedSupertypes.get(owner);
    if (annotated == null) {
      annotated = new ArrayList<>(0);
      for (ClassFile file : classes.filesUpToJdk(owner)) {
        if (file.pool.mentions(Annotations.EAGER)) {
          annotated.add(file);
        }
      }
      annotatedSupertypes.put(owner, annotated);
    }
    return annotated;
  }
}
