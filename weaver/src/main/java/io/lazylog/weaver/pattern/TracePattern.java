package io.lazylog.weaver.pattern;

import io.lazylog.runtime.support.Wildcards;
import io.lazylog.weaver.classfile.ClassFiles;
import org.jspecify.annotations.Nullable;

/**
 * An item of {@code trace=} or {@code untraced=}: a type pattern, and after {@code #} perhaps a
 * method name with wildcards.
 */
public final class TracePattern {
  public final TypePattern type;

  /** Null for every method that tracing a whole type covers; {@code new} for the constructors. */
  public final @Nullable String method;

  /** Throws {@code IllegalArgumentException} with the cause if the text is no such pattern. */
  public TracePattern(String text) {
    int hash = text.indexOf('#');
    type = TypePattern.parse(hash < 0 ? text : text.substring(0, hash));
    method = hash < 0 ? null : text.substring(hash + 1).trim();
    if (method != null && !isName(method)) {
      throw new IllegalArgumentException(
          "write a method name after '#', without brackets, as in com.acme.Billing#charge*");
    }
  }

  /** Unlike AspectJ's, this {@code *..*} also takes in the unnamed package. */
  public boolean matchesType(String internalName, ClassFiles classes) {
    return type.toString().equals("*..*") || type.matchesItOrEnclosing(internalName, classes);
  }

  public boolean matchesMethod(String name) {
    return method == null
        || (name.equals("<init>") ? method.equals("new") : Wildcards.match(method, name));
  }

  /** What was likely meant by {@code com.acme.Billing.charge}; null for any other pattern. */
  public @Nullable String withHash() {
    String text = type.toString();
    int dot = text.lastIndexOf('.');
    return method == null && text.matches("([\\w$*.]+\\.)?[A-Z][\\w$]*\\.[a-z][\\w*]*")
        ? text.substring(0, dot) + "#" + text.substring(dot + 1)
        : null;
  }

  @Override
  public String toString() {
    return method == null ? type.toString() : type + "#" + method;
  }

  private static boolean isName(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != '*' && !Character.isJavaIdentifierPart(c)) {
        return false;
      }
    }
    return !text.isEmpty() && !Character.isDigit(text.charAt(0));
  }
}
