package io.lazylog.weaver.options;

import io.lazylog.runtime.support.Text;
import io.lazylog.weaver.pattern.MethodPattern;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The user's word that a method does nothing unless another returns true. */
public final class DeclaredGuard {
  public final MethodPattern wrapper;

  /** The internal name of the test's class; null if that is the wrapper's own. */
  public final @Nullable String testOwner;

  public final String testName;

  DeclaredGuard(String text) {
    List<String> parts = Text.split(text, '/');
    if (parts.size() != 2 || parts.get(1).trim().isEmpty()) {
      throw new IllegalArgumentException("write METHOD/TEST, as in com.acme.Audit.note/isEnabled");
    }
    wrapper = new MethodPattern(parts.get(0).trim());
    String test = parts.get(1).trim();
    int dot = test.lastIndexOf('.');
    testOwner = dot < 0 ? null : test.substring(0, dot).replace('.', '/');
    testName = test.substring(dot + 1);
  }
}
