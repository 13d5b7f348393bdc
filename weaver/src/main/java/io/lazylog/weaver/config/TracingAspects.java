package io.lazylog.weaver.config;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.options.Spelling;
import io.lazylog.runtime.support.Text;
import io.lazylog.weaver.classfile.Annotations;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassFiles;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.DeclaredMethod;
import io.lazylog.weaver.scope.TraceScope;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AnnotationNode;

/** Tells lazylog's aspects in an {@code aop.xml} from foreign ones, and reads their scopes. */
final class TracingAspects {
  private static final String OWN_PACKAGE = "io.lazylog.aspects.";
  private static final String PARENT = TraceScope.PARENT_ASPECT.replace('.', '/');

  private final ClassFiles classes;

  TracingAspects(ClassFiles classes) {
    this.classes = classes;
  }

  /** False for every element that is no aspect. */
  boolean isOwn(XmlElement element) {
    String named = element.optional(element.name.equals("aspect") ? "name" : "extends");
    ClassFile file = named.isEmpty() || named.startsWith(OWN_PACKAGE) ? null : find(named);
    return named.startsWith(OWN_PACKAGE)
        || (file != null && classes.supertypesUpToJdk(file.name).contains(PARENT));
  }

  /** An absent parent is another product's, unless it looks like a slip of the pen for ours. */
  void checkParent(XmlElement aspect) throws BrokenFile {
    String parent = aspect.optional("extends");
    if (parent.isEmpty() || parent.equals(TraceScope.PARENT_ASPECT)) {
      return;
    }
    boolean looksLikeOurs =
        parent.contains("lazylog")
            || Spelling.isNear(parent.substring(parent.lastIndexOf('.') + 1), "FlowTracing");
    if (parent.startsWith(OWN_PACKAGE) || (looksLikeOurs && find(parent) == null)) {
      throw aspect.broken(
          "extends the unknown aspect "
              + Text.excerpt(parent)
              + "; for tracing, write extends=\""
              + TraceScope.PARENT_ASPECT
              + "\"");
    }
  }

  /** Null for the built-in aspect and for an abstract class. */
  @Nullable TraceScope scopeOf(XmlElement aspect, String fileName) throws BrokenFile {
    return aspect.name.equals("aspect")
        ? scopeOfClass(aspect, fileName)
        : scopeOfConcreteAspect(aspect, fileName);
  }

  private @Nullable TraceScope scopeOfClass(XmlElement aspect, String fileName) throws BrokenFile {
    String name = aspect.required("name");
    ClassFile file = name.startsWith(OWN_PACKAGE) ? null : find(name);
    if (file == null || (file.pool.classAccess() & Opcodes.ACC_ABSTRACT) != 0) {
      return null;
    }
    String scope = scopeDeclaredBy(file);
    if (scope.isEmpty()) {
      throw aspect.broken(
          name + " has no scope; annotate its method scope() with @Pointcut(\"...\")");
    }
    try {
      return TraceScope.ofAspectClass(
          ClassNames.dotted(file.name), scope, fileName + aspect.position);
    } catch (IllegalArgumentException e) {
      throw aspect.broken(TraceScope.badPointcut(scope, e.getMessage()));
    }
  }

  private TraceScope scopeOfConcreteAspect(XmlElement aspect, String fileName) throws BrokenFile {
    String parent = aspect.required("extends");
    ClassFile ownParent = parent.equals(TraceScope.PARENT_ASPECT) ? null : find(parent);
    Map<String, String> pointcuts = new TreeMap<>();
    XmlElement place = aspect;
    for (XmlElement child : aspect.children) {
      String name = child.optional("name").replace("()", "");
      if (!child.name.equals("pointcut") || (ownParent == null && !name.equals("scope"))) {
        throw child.broken(
            "FlowTracing has no "
                + child.name
                + " '"
                + child.optional("name")
                + "'; write <pointcut name=\"scope\" .../>");
      }
      pointcuts.put(name, AopFile.withOperators(child.required("expression")));
      place = child;
    }
    String scope =
        pointcuts.getOrDefault("scope", ownParent == null ? "" : scopeDeclaredBy(ownParent));
    if (scope.isEmpty() || pointcuts.size() != aspect.children.size()) {
      throw aspect.broken(
          "the aspect needs exactly one <pointcut name=\"scope\" expression=\"...\"/>");
    }
    try {
      return TraceScope.ofConcreteAspect(
          aspect.required("name"), parent, pointcuts, scope, fileName + place.position);
    } catch (IllegalArgumentException e) {
      throw place.broken(TraceScope.badPointcut(scope, e.getMessage()));
    }
  }

  /** Empty if it declares and inherits none. */
  private String scopeDeclaredBy(ClassFile aspect) {
    DeclaredMethod scope = classes.resolve(aspect.name, "scope", "()V");
    AnnotationNode pointcut =
        scope == null
            ? null
            : Annotations.find(
                scope.owner.outline().methods.get(scope.number()).visibleAnnotations,
                "Lorg/aspectj/lang/annotation/Pointcut;");
    int at = pointcut == null || pointcut.values == null ? -1 : pointcut.values.indexOf("value");
    return at < 0 ? "" : (String) requireNonNull(pointcut).values.get(at + 1);
  }

  /** A nested class may be written with a dot. */
  private @Nullable ClassFile find(String dottedName) {
    String path = dottedName.replace('.', '/');
    ClassFile file = classes.find(path);
    int slash = path.lastIndexOf('/');
    return file != null || slash < 0
        ? file
        : classes.find(path.substring(0, slash) + '$' + path.substring(slash + 1));
  }
}
