package io.lazylog.runtime.watch;

import io.lazylog.runtime.backend.Backends;
import io.lazylog.runtime.backend.LevelPath;
import io.lazylog.runtime.backend.Mocks;
import io.lazylog.runtime.logger.Backend;
import java.lang.invoke.MethodHandle;
import java.util.List;

/** One level of one logger, read together with the objects that would announce a change of it. */
public abstract class AnnouncedLevel {
  /** For a logger whose back end can answer by its level. */
  public static AnnouncedLevel ofBackend(Object logger, int rank) {
    Backend backend = Backends.of(logger.getClass());
    return new AnnouncedLevel() {
      @Override
      Backend.Answer read(List<Object> announcers) throws Throwable {
        return backend.addAnnouncers(logger, announcers)
            ? backend.byLevelAlone(logger, rank)
            : Backend.Answer.NOT_DECIDED;
      }
    };
  }

  /**
   * For a logger with no filter, at the end of all bridges. The check goes through the bridges, and
   * takes no lock.
   */
  public static AnnouncedLevel ofCheck(Object innermost, MethodHandle check) {
    return new AnnouncedLevel() {
      @Override
      Backend.Answer read(List<Object> announcers) throws Throwable {
        if (!LevelPath.addAnnouncers(innermost, announcers)) {
          return Backend.Answer.NOT_DECIDED;
        }
        return (boolean) check.invokeExact() ? Backend.Answer.ON : Backend.Answer.OFF;
      }
    };
  }

  /** Undecided unless every change would be announced. */
  final Backend.Answer answer(List<Object> announcers) {
    try {
      return Mocks.mayHaveLoggers() ? Backend.Answer.NOT_DECIDED : read(announcers);
    } catch (Throwable unsure) {
      return Backend.Answer.NOT_DECIDED;
    }
  }

  abstract Backend.Answer read(List<Object> announcers) throws Throwable;
}
