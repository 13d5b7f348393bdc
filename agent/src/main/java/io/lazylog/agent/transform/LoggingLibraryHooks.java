package io.lazylog.agent.transform;

import io.lazylog.runtime.backend.AnnouncingClasses;
import io.lazylog.runtime.flow.FlowHooks;
import io.lazylog.runtime.options.Option;
import io.lazylog.runtime.support.Console;
import io.lazylog.runtime.watch.LevelWatch;
import io.lazylog.weaver.announce.AdapterHooks;
import io.lazylog.weaver.announce.LevelAnnouncements;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.classfile.ConstantPool;
import io.lazylog.weaver.classfile.loaded.LoaderSource;
import io.lazylog.weaver.link.LinksLocator;
import io.lazylog.weaver.options.DeferMode;
import io.lazylog.weaver.options.Options;
import org.jspecify.annotations.Nullable;

/**
 * Applies {@link LevelAnnouncements} and {@link AdapterHooks} to the classes that load, and notes
 * which have them.
 */
final class LoggingLibraryHooks {
  private LoggingLibraryHooks() {}

  /** A class that is redefined must stay as it was loaded. */
  static boolean concern(Options options, String name, @Nullable Class<?> redefined) {
    if (redefined != null) {
      return AnnouncingClasses.contains(redefined);
    }
    if (isAdapter(options, name)) {
      return true;
    }
    boolean traces =
        options.get(Option.TRACING) && (!options.trace.isEmpty() || FlowHooks.areInUse());
    return (options.defer != DeferMode.OFF || options.get(Option.TRACING))
        && LevelAnnouncements.concern(name, traces);
  }

  /** Without them the level is read on each call, so a failure needs no word by default. */
  static byte @Nullable [] add(
      Options options, @Nullable ClassLoader loader, String name, byte[] original) {
    if (isAdapter(options, name)) {
      return addToAdapter(loader, name, original);
    }
    try {
      byte[] announcing =
          LevelAnnouncements.add(
              new ConstantPool(original), new LinksLocator(new LoaderSource(loader)));
      if (announcing != null) {
        AnnouncingClasses.add(loader, name);
      }
      return announcing;
    } catch (RuntimeException e) {
      Console.explain(ClassNames.dotted(name) + " does not announce level changes: " + e);
      if (!LevelAnnouncements.keepsALevel(name)) {
        LevelWatch.stop();
      }
      return null;
    }
  }

  private static boolean isAdapter(Options options, String name) {
    return !options.get(Option.LOCATION).isEmpty() && AdapterHooks.concern(name);
  }

  private static byte @Nullable [] addToAdapter(
      @Nullable ClassLoader loader, String name, byte[] original) {
    byte[] hooked =
        AdapterHooks.add(new ConstantPool(original), new LinksLocator(new LoaderSource(loader)));
    if (hooked == null) {
      Console.sayOnce("location= does not know this version of " + ClassNames.dotted(name));
    } else {
      AnnouncingClasses.add(loader, name);
    }
    return hooked;
  }
}
