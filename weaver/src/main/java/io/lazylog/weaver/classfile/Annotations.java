package io.lazylog.weaver.classfile;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AnnotationNode;

/** Reads annotations from ASM's trees, where an absent list is null. */
public final class Annotations {
  public static final String TRACED = "Lio/lazylog/Traced;";
  public static final String DEBUG_ON_FAILURE = "Lio/lazylog/DebugOnFailure;";
  public static final String NOT_TRACED = "Lio/lazylog/NotTraced;";
  public static final String REDACT = "Lio/lazylog/Redact;";
  public static final String EAGER = "Lio/lazylog/Eager;";

  private Annotations() {}

  public static @Nullable AnnotationNode find(
      @Nullable List<AnnotationNode> annotations, String descriptor) {
    if (annotations != null) {
      for (AnnotationNode annotation : annotations) {
        if (annotation.desc.equals(descriptor)) {
          return annotation;
        }
      }
    }
    return null;
  }

  /** Whether the class names an annotation that has calls watched. */
  public static boolean mayChooseMethods(ConstantPool pool) {
    return pool.mentionsOwn(TRACED) || pool.mentionsOwn(DEBUG_ON_FAILURE);
  }

  static List<AnnotationNode> all(
      @Nullable List<AnnotationNode> visible, @Nullable List<AnnotationNode> invisible) {
    List<AnnotationNode> all = new ArrayList<>();
    if (visible != null) {
      all.addAll(visible);
    }
    if (invisible != null) {
      all.addAll(invisible);
    }
    return all;
  }
}
