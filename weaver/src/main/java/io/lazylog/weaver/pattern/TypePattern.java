package io.lazylog.weaver.pattern;

import io.lazylog.runtime.support.Wildcards;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.classfile.ClassFiles;
import java.util.Collection;
import java.util.List;

/**
 * An AspectJ type pattern, matched without starting AspectJ. As in {@code within}, a name also
 * covers the classes nested in it.
 */
public final class TypePattern {
  enum Kind {
    NAME,
    SUBTYPE_OF,
    ANNOTATED_WITH,
    NOT,
    AND,
    OR
  }

  private final Kind kind;
  private final String text;
  private final TypePattern[] parts;

  TypePattern(Kind kind, String text, TypePattern... parts) {
    this.kind = kind;
    this.text = text;
    this.parts = parts;
  }

  /** Throws {@code IllegalArgumentException} with the cause if the text is no type pattern. */
  public static TypePattern parse(String text) {
    return new TypePatternParser(text).parse();
  }

  public static boolean anyMatches(
      List<TypePattern> patterns, String internalName, ClassFiles classes) {
    for (TypePattern pattern : patterns) {
      if (pattern.matches(internalName, classes)) {
        return true;
      }
    }
    return false;
  }

  /** Reads class files only for {@code +} and {@code @}. */
  public boolean matches(String internalName, ClassFiles classes) {
    switch (kind) {
      case NAME:
        return Wildcards.matchType(text, internalName.replace('/', '.'));
      case SUBTYPE_OF:
        return matchesAny(classes.supertypes(internalName), classes);
      case ANNOTATED_WITH:
        ClassFile type = classes.find(internalName);
        return type != null && matchesAny(type.annotations(), classes);
      case NOT:
        return !parts[0].matches(internalName, classes);
      case AND:
        return parts[0].matches(internalName, classes) && parts[1].matches(internalName, classes);
      default:
        return parts[0].matches(internalName, classes) || parts[1].matches(internalName, classes);
    }
  }

  /** As {@code within} does: an annotated type or a subtype brings its nested classes too. */
  public boolean matchesItOrEnclosing(String internalName, ClassFiles classes) {
    if (kind == Kind.NAME || text.contains("!")) {
      return matches(internalName, classes);
    }
    for (int end = internalName.length(); end > 0; end = internalName.lastIndexOf('$', end - 1)) {
      if (matches(internalName.substring(0, end), classes)) {
        return true;
      }
    }
    return false;
  }

  /** Whether it is a package and all below it, so that all its classes match alike. */
  public boolean isPackageTree() {
    return kind == Kind.NAME
        && (text.equals("*") || (text.endsWith("..*") && text.indexOf('*') == text.length() - 1));
  }

  private boolean matchesAny(Collection<String> internalNames, ClassFiles classes) {
    for (String name : internalNames) {
      if (parts[0].matches(name, classes)) {
        return true;
      }
    }
    return false;
  }

  /** The pattern in AspectJ's syntax. */
  @Override
  public String toString() {
    return text;
  }
}
