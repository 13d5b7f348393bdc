package io.lazylog.weaver.trace.select;

import io.lazylog.runtime.flow.call.ScopeSpec;
import io.lazylog.weaver.classfile.ClassFile;
import io.lazylog.weaver.scope.TraceScope;
import io.lazylog.weaver.scope.UnmatchedScopes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.tree.MethodNode;

/** The methods of one class that get tracing or start a {@code cflow}. */
public final class SelectedMethods {
  public final ClassFile file;

  /** By name and descriptor. */
  public final Map<String, Selection> selections = new HashMap<>();

  /** For a proxy: the interface that each method stands in for. */
  public final Map<String, String> proxied = new HashMap<>();

  /** For the methods whose calls are scopes of debug on failure. */
  public final Map<String, ScopeSpec> failureScopes = new HashMap<>();

  private final List<TraceScope> scopes;

  SelectedMethods(ClassFile file, List<TraceScope> scopes) {
    this.file = file;
    this.scopes = scopes;
  }

  void put(MethodNode method, Selection selection) {
    if (!selection.isEnd()) {
      selections.put(method.name + method.desc, selection);
    }
  }

  boolean isEmpty() {
    return selections.isEmpty();
  }

  /** Notes that these aspects have traced something. */
  public void markMatched(Set<String> aspectNames) {
    for (TraceScope scope : scopes) {
      if (aspectNames.contains(scope.aspectName)) {
        UnmatchedScopes.matched(scope);
      }
    }
  }
}
