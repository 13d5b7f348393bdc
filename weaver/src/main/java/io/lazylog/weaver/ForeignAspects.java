package io.lazylog.weaver;

import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.support.PatientLock;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.scope.AspectJ;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** For {@code aspects=all}: weaves other people's aspects into one loader's classes. */
public final class ForeignAspects {
  private final List<String> files;
  private final PatientLock lock = new PatientLock(30);
  private AspectJ.@Nullable Weaver weaver;
  private boolean refused;

  public ForeignAspects(List<String> files) {
    this.files = files;
  }

  /** Returns the bytes as they were if no aspect applies, or if weaving fails. */
  public byte[] weave(ClassLoader loader, String internalName, byte[] bytes) throws IOException {
    lock.acquireOrThrow();
    try {
      if (weaver == null && !refused) {
        refused = true;
        weaver = AspectJ.get().foreignWeaver(files, loader);
        refused = false;
      }
      byte[] woven = weaver == null ? null : weaver.weave(internalName, bytes);
      return woven == null ? bytes : woven;
    } catch (AspectJ.Refusal | RuntimeException e) {
      Console.sayOnce(
          "foreign aspects are not woven"
              + (refused ? "" : " into " + ClassNames.dotted(internalName))
              + ": "
              + e.getMessage());
      return bytes;
    } finally {
      lock.release();
    }
  }
}
