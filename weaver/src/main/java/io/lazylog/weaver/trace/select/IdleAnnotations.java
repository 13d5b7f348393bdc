package io.lazylog.weaver.trace.select;

import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.Text;
import io.lazylog.weaver.classfile.Annotations;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.DeclaredMethod;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;

/** Says where {@code @Traced} was written to no effect, and what to do instead. */
public final class IdleAnnotations {
  private IdleAnnotations() {}

  static void reportBodiless(ClassFile file) {
    reportBodiless(file, Annotations.TRACED, "@Traced", "to trace", "trace");
    reportBodiless(
        file, Annotations.DEBUG_ON_FAILURE, "@DebugOnFailure", "to watch", "debugOnFailure");
  }

  private static void reportBodiless(
      ClassFile file, String annotation, String written, String purpose, String option) {
    String name = ClassNames.dotted(file.name);
    boolean isOnType = Annotations.find(file.outline().visibleAnnotations, annotation) != null;
    boolean isInterface = (file.pool.classAccess() & Opcodes.ACC_INTERFACE) != 0;
    List<String> idle = new ArrayList<>();
    boolean hasNative = false;
    for (DeclaredMethod method : file.methods()) {
      if (!method.hasBody() && (method.isAnnotated(annotation) || (isOnType && isInterface))) {
        idle.add(method.name);
        hasNative |= method.is(Opcodes.ACC_NATIVE);
      }
    }
    if (!idle.isEmpty()) {
      Console.sayOnce(
          written
              + " does nothing for "
              + name
              + "."
              + Text.excerpt(String.join(", ", idle))
              + ", as there is no body "
              + purpose
              + "; "
              + (hasNative
                  ? "annotate a method that calls it"
                  : "annotate the implementations, or add " + option + "=" + name + "+"));
    }
  }

  /** For a class that is out of bounds. */
  public static void reportShutOut(ClassFile file, List<String> filesWithIncludes) {
    if (!filesWithIncludes.isEmpty() && isAnnotated(file)) {
      String name = ClassNames.dotted(file.name);
      Console.sayOnce(
          name
              + " is marked @Traced, but the <include> in "
              + String.join(" and ", filesWithIncludes)
              + " shuts it out; add <include within=\""
              + name
              + "\"/> to an aop.xml");
    }
  }

  private static boolean isAnnotated(ClassFile file) {
    for (DeclaredMethod method : file.methods()) {
      if (method.isAnnotated(Annotations.TRACED)) {
        return true;
      }
    }
    return Annotations.find(file.outline().visibleAnnotations, Annotations.TRACED) != null;
  }
}
