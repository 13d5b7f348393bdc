package inside;

import io.lazylog.Eager;
import java.util.Iterator;
import java.util.List;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.filter.AbstractFilter;
import outside.NotIncluded;

/** For the options of deferral: disabled statements that say when they are evaluated. */
public final class Statements {
  public static final Logger SILENT = LogManager.getLogger("silent");

  private Statements() {}

  static void makeAll() {
    SILENT.debug("value " + shown("plain"));
    SILENT.debug("harmless " + List.of(1).size());
    SILENT.debug("value " + annotated());
    SILENT.debug("value " + listed());
    Iterator<String> items = List.of("only").iterator();
    SILENT.debug("value " + items.next());
    if (!items.hasNext()) {
      shown("iterator");
    }
    Audit.note("value " + shown("wrapper"));
    Excluded.log();
    NotIncluded.log();
    LoggerContext.getContext(false).addFilter(new OwnFilter());
    SILENT.debug("value " + shown("filtered"));
  }

  public static String shown(String name) {
    System.out.println("evaluated " + name);
    return name;
  }

  @Eager
  static String annotated() {
    return shown("annotated");
  }

  static String listed() {
    return shown("listed");
  }

  static final class Excluded {
    static void log() {
      SILENT.debug("value " + shown("excluded"));
    }
  }

  /** Not named like a log call, so it is no wrapper unless declared. */
  static final class Audit {
    static boolean isEnabled() {
      return Boolean.getBoolean("audit");
    }

    static void note(String message) {
      if (isEnabled()) {
        System.out.println(message);
      }
    }
  }

  static final class OwnFilter extends AbstractFilter {}
}
