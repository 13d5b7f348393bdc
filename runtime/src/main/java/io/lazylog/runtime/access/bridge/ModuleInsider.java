package io.lazylog.runtime.access.bridge;

import io.lazylog.runtime.access.PrivateAccess;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.AccessibleObject;

/** The only class that the packages opened by {@link PrivateAccess} are open to. */
public final class ModuleInsider implements PrivateAccess.Insider {
  @Override
  public void makeAccessible(AccessibleObject member) {
    member.setAccessible(true);
  }

  @Override
  public MethodHandles.Lookup lookup() {
    return MethodHandles.lookup();
  }
}
