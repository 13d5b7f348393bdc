package io.lazylog.runtime.library.logback.bridge;

import io.lazylog.runtime.locate.Place;

/** How much of the stack something reads from an event. */
enum CallerNeed {
  NOTHING,
  FIRST_FRAME,
  /** More, or it is not known: Logback must do as it would. */
  WALK;

  CallerNeed and(CallerNeed other) {
    return this == NOTHING || other == WALK ? other : this;
  }

  static CallerNeed ofUnknown(Object reader) {
    Place.sayLeftTo(reader.getClass(), "as it may read more than one frame");
    return WALK;
  }
}
