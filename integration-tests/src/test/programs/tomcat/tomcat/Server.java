package tomcat;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import org.apache.catalina.Context;
import org.apache.catalina.startup.Tomcat;

/** Serves two WARs, redeploys the second, and counts the loaders that are still there. */
public final class Server {
  private Server() {}

  public static void main(String[] args) throws Exception {
    java.util.logging.LogManager.getLogManager().reset();
    Tomcat tomcat = new Tomcat();
    tomcat.setPort(0);
    tomcat.setAddDefaultWebXmlToWebapp(false);
    tomcat.getConnector().setProperty("address", "127.0.0.1");
    new File(tomcat.getServer().getCatalinaBase(), "webapps").mkdirs();
    tomcat.start();
    deploy(tomcat, "/first", args[0]);
    List<WeakReference<ClassLoader>> undeployed = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      undeployed.add(deployAndRemove(tomcat, args[1]));
    }
    // New request threads, as Tomcat's own leak prevention arranges: Log4j leaves values in the
    // old.
    tomcat.getConnector().stop();
    for (int i = 0; i < 20 && undeployed.stream().anyMatch(loader -> loader.get() != null); i++) {
      System.gc();
      Thread.sleep(100);
    }
    System.out.println(
        "loaders held " + undeployed.stream().filter(loader -> loader.get() != null).count());
    tomcat.stop();
  }

  private static WeakReference<ClassLoader> deployAndRemove(Tomcat tomcat, String war)
      throws IOException {
    Context context = deploy(tomcat, "/second", war);
    WeakReference<ClassLoader> loader = new WeakReference<>(context.getLoader().getClassLoader());
    tomcat.getHost().removeChild(context);
    return loader;
  }

  private static Context deploy(Tomcat tomcat, String path, String war) throws IOException {
    Context context = tomcat.addWebapp(path, war);
    try (InputStream in =
        URI.create("http://127.0.0.1:" + tomcat.getConnector().getLocalPort() + path + "/")
            .toURL()
            .openStream()) {
      System.out.println("answer " + new String(in.readAllBytes(), UTF_8));
    }
    return context;
  }
}
