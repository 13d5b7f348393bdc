package io.lazylog.runtime.library.log4j2.bridge;

import static java.util.Objects.requireNonNull;

import io.lazylog.runtime.access.PrivateAccess;
import io.lazylog.runtime.locate.Place;
import io.lazylog.runtime.locate.Twin;
import io.lazylog.runtime.support.Streams;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import org.apache.logging.log4j.core.Logger;
import org.apache.logging.log4j.spi.AbstractLogger;
import org.jspecify.annotations.Nullable;

/** Makes each {@link Log4jTwin}, from a hidden class where the JDK has those. */
public final class Log4jTwins implements Twin.Factory {
  private final Constructor<? extends Twin> constructor =
      hiddenIfPossible().asSubclass(Twin.class).getDeclaredConstructor(Logger.class, Place.class);
  private final Field flowMessages =
      PrivateAccess.field(AbstractLogger.class, "flowMessageFactory");

  public Log4jTwins() throws ReflectiveOperationException {}

  @Override
  public @Nullable Twin twinOf(Object logger, Place place) throws ReflectiveOperationException {
    Twin twin = constructor.newInstance(logger, place);
    return flowMessages.get(twin).getClass() == flowMessages.get(logger).getClass() ? twin : null;
  }

  /** A hidden class has no frame in the stack trace of an exception that an argument logs. */
  private static Class<?> hiddenIfPossible() throws ReflectiveOperationException {
    String file = "/" + Log4jTwin.class.getName().replace('.', '/') + ".class";
    try (InputStream in = Twin.class.getResourceAsStream(file)) {
      Object noOptions =
          Array.newInstance(Class.forName("java.lang.invoke.MethodHandles$Lookup$ClassOption"), 0);
      Object hidden =
          MethodHandles.Lookup.class
              .getMethod("defineHiddenClass", byte[].class, boolean.class, noOptions.getClass())
              .invoke(
                  MethodHandles.lookup(),
                  Streams.read(requireNonNull(in), Integer.MAX_VALUE),
                  true,
                  noOptions);
      return ((MethodHandles.Lookup) hidden).lookupClass();
    } catch (ClassNotFoundException | IOException beforeJava15) {
      return Log4jTwin.class;
    }
  }
}
