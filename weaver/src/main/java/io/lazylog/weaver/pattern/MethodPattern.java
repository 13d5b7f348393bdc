package io.lazylog.weaver.pattern;

import io.lazylog.runtime.support.Wildcards;
import io.lazylog.weaver.classfile.ClassFiles;

/** A type pattern and a method name with wildcards, such as {@code com.acme.Ids.next*}. */
public final class MethodPattern {
  private final TypePattern owner;
  private final String name;

  /** Throws {@code IllegalArgumentException} with the cause if the text is no such pattern. */
  public MethodPattern(String text) {
    int dot = text.lastIndexOf('.');
    name = text.substring(dot + 1);
    if (dot <= 0 || name.isEmpty() || name.indexOf('(') >= 0) {
      throw new IllegalArgumentException(
          "write a class and a method name, as in com.acme.Ids.allocate");
    }
    String type = text.substring(0, dot);
    owner = TypePattern.parse(type.endsWith(".") ? type + ".*" : type);
  }

  public boolean matchesName(String methodName) {
    return Wildcards.match(name, methodName);
  }

  /** Also matches a call through a subtype of the named class. */
  public boolean matches(String internalOwner, String methodName, ClassFiles classes) {
    if (matchesName(methodName)) {
      for (String type : classes.supertypes(internalOwner)) {
        if (owner.matches(type, classes)) {
          return true;
        }
      }
    }
    return false;
  }
}
