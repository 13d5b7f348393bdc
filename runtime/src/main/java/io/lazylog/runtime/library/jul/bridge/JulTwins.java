package io.lazylog.runtime.library.jul.bridge;

import io.lazylog.runtime.access.PrivateAccess;
import io.lazylog.runtime.locate.AdapterWalks;
import io.lazylog.runtime.locate.Place;
import io.lazylog.runtime.locate.Twin;
import io.lazylog.runtime.support.ClassCache;
import java.lang.reflect.Field;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.logging.Filter;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * A twin in {@code java.util.logging} is a child of the original with the same name, which the log
 * manager does not know. It inherits level and handlers, and its filter gives a record its source.
 */
public final class JulTwins implements Twin.Factory {
  /** Unlike other records, it walks even if it has been given a source. */
  private static final String RECORD_OF_LOG4J = "org.apache.logging.log4j.tojul.LazyLog4jLogRecord";

  private static final ClassCache<Optional<Field>> WILL_WALK =
      ClassCache.of(
          type -> {
            try {
              return Optional.of(PrivateAccess.open(type.getDeclaredField("inferCaller")));
            } catch (ReflectiveOperationException | RuntimeException e) {
              Place.sayLeftTo(type, "as it is closed, or of an unknown version: " + e);
              return Optional.empty();
            }
          });

  @Override
  public Twin twinOf(Object logger, Place place) {
    return new Child((Logger) logger, place);
  }

  private static void keepFromWalking(LogRecord record) {
    Field willWalk = WILL_WALK.get(record.getClass()).orElse(null);
    try {
      if (willWalk != null) {
        willWalk.setBoolean(record, false);
      }
    } catch (IllegalAccessException | IllegalArgumentException otherVersion) {
      // It walks.
    }
  }

  /** It overrides no log method, as the JDK would take that frame for the caller. */
  private static final class Child extends Logger implements Twin, Filter, AdapterWalks.Holder {
    private final Logger original;
    private final Place place;
    private final AdapterWalks walks;

    /** Null until a walk has found the statement. */
    private volatile @Nullable String method;

    Child(Logger original, Place place) {
      super(original.getName(), null);
      this.original = original;
      this.place = place;
      walks = new AdapterWalks(place);
      setParent(original);
      setFilter(this);
    }

    @Override
    public Object logger() {
      return this;
    }

    @Override
    public AdapterWalks walks() {
      return walks;
    }

    @Override
    public @Nullable ResourceBundle getResourceBundle() {
      return original.getResourceBundle();
    }

    @Override
    public @Nullable String getResourceBundleName() {
      return original.getResourceBundleName();
    }

    @Override
    public boolean isLoggable(LogRecord record) {
      Filter filter = original.getFilter();
      if (filter != null) {
        Place.sayLeftTo(filter.getClass(), "as it may keep a record for later");
        return filter.isLoggable(record);
      }
      HandlerKind kind = HandlerKind.reachedFrom(original);
      // An adapter has set the source of a plain record already. A subclass looks for it later.
      boolean hasSource = place.isBehindAdapter && record.getClass() == LogRecord.class;
      if (kind != HandlerKind.UNKNOWN && !hasSource) {
        locate(record);
      }
      if (kind == HandlerKind.HOOKED) {
        walks.expect(record);
      }
      return true;
    }

    private void locate(LogRecord record) {
      String known = method;
      if (known != null) {
        record.setSourceClassName(place.className());
        record.setSourceMethodName(known);
        if (record.getClass().getName().equals(RECORD_OF_LOG4J)) {
          keepFromWalking(record);
        }
      } else if (place.isIn(record.getSourceClassName(), record.getSourceMethodName())) {
        method = record.getSourceMethodName();
      }
    }
  }
}
