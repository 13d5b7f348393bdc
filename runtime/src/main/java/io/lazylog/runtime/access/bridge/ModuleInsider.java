package io.lazylog.runtime.access.bridge;

import io.lazylog.runtime.access.Access;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.AccessibleObject;

/** The only class that the packages opened by {@link Access} are open to. */
public final class ModuleInsider implements Access.Insider {
  @Override
  public void makeAccessible(AccessibleObject member) {
    member.setAccessible(true);
  }

  @Override
  public MethodHandles.Lookup lookup() {
    return MethodHandles.lookup();
  }
}
