package outside;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.ListResourceBundle;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.MemoryHandler;
import java.util.logging.SimpleFormatter;
import java.util.logging.StreamHandler;

/** Gives each logger of the JDK a file of its name. */
public class JulSetUp {
  private static final List<Logger> LOGGERS = new ArrayList<>();

  static {
    System.setProperty("java.util.logging.SimpleFormatter.format", "%4$s %3$s %2$s %5$s%n");
    logger("sync", file("sync"));
    logger("bundle", file("bundle")).setResourceBundle(new Bundle());
    logger("filtered", file("filtered"))
        .setFilter(record -> !record.getMessage().equals("filtered"));
    logger("memory", new MemoryHandler(file("memory"), 1000, Level.WARNING));
    logger("own", new Flushing("own"));
    logger("later", new Later(file("later")));
    Runnable end = () -> LOGGERS.forEach(logger -> logger.getHandlers()[0].close());
    System.getProperties().put("end", end);
  }

  private static Logger logger(String name, Handler handler) {
    Logger logger = Logger.getLogger(name);
    logger.setUseParentHandlers(false);
    logger.addHandler(handler);
    LOGGERS.add(logger);
    return logger;
  }

  private static Handler file(String name) {
    try {
      return new StreamHandler(new FileOutputStream(name + ".log"), new SimpleFormatter());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Is done with each record at once, which only its code shows. */
  private static class Flushing extends Handler {
    private final PrintStream out;

    Flushing(String name) {
      try {
        out = new PrintStream(name + ".log");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public void publish(LogRecord record) {
      if (record != null && isLoggable(record)) {
        write("> ", record);
      }
    }

    private void write(String prefix, LogRecord record) {
      out.println(
          prefix
              + record.getSourceClassName()
              + " "
              + record.getSourceMethodName()
              + " "
              + record.getMessage());
      flush();
    }

    @Override
    public void flush() {
      out.flush();
    }

    @Override
    public void close() {
      out.close();
    }
  }

  /** Reads its records when the statements have long returned, as an asynchronous one does. */
  private static class Later extends Handler {
    private final List<LogRecord> records = new ArrayList<>();
    private final Handler target;

    Later(Handler target) {
      this.target = target;
    }

    @Override
    public void publish(LogRecord record) {
      records.add(record);
    }

    @Override
    public void flush() {}

    @Override
    public void close() {
      new ArrayList<>(records).forEach(target::publish);
      target.close();
    }
  }

  private static class Bundle extends ListResourceBundle {
    @Override
    public String getBaseBundleName() {
      return "bundle";
    }

    @Override
    protected Object[][] getContents() {
      return new Object[][] {{"trivial", "translated"}};
    }
  }
}
