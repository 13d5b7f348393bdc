package io.lazylog.runtime.link;

import java.lang.invoke.CallSite;

/** Supplies the code behind one family of {@link Link}s. */
public interface Linker {
  /** The site's type is {@link Link#type}. */
  CallSite link(Link link, Class<?> caller, String spec) throws ReflectiveOperationException;
}
