package io.lazylog.weaver.scope;

import io.lazylog.weaver.classfile.ClassSource;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The agent's AspectJ. It lives in a loader of its own, so that an application's copy, or the stock
 * weaver's, shares neither classes nor static state with it.
 */
public abstract class AspectJ {
  private static @Nullable AspectJ instance;

  /** Applies aspects to a class. Returns null if none matched. */
  public interface Weaver {
    byte @Nullable [] weave(String internalName, byte[] bytes) throws IOException;
  }

  /** The weaver's refusal of the aspects it was given, or of a class. */
  public static final class Refusal extends IOException {
    private static final long serialVersionUID = 1;

    public Refusal(String message) {
      super(message);
    }
  }

  public static synchronized AspectJ get() {
    if (instance == null) {
      try {
        instance =
            new AspectJLoader()
                .instantiate("io.lazylog.weaver.aspectj.PrivateAspectJ", AspectJ.class);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException("AspectJ does not start", e);
      }
    }
    return instance;
  }

  /** Throws {@code IllegalArgumentException} with the cause if the text is no pointcut. */
  public abstract ClassFilter filterFor(String pointcut);

  /** A weaver of the built-in aspects, and of one concrete aspect for each scope. */
  public abstract Weaver tracingWeaver(Collection<TraceScope> scopes, ClassSource source)
      throws IOException;

  /** The stock weaver, as these {@code aop.xml} texts configure it. */
  public abstract Weaver foreignWeaver(List<String> files, ClassLoader loader) throws IOException;
}
