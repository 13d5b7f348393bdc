package webapp;

import io.lazylog.Traced;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** Answers with the version of its own Log4j. */
@WebServlet("/")
public class Hello extends HttpServlet {
  private static final Logger log = LogManager.getLogger(Hello.class);

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    log.debug("request " + work());
    response.getWriter().print(version(new Hello()));
  }

  @Traced(level = Traced.Level.INFO, args = false)
  String version(Hello unused) {
    return LogManager.class.getPackage().getImplementationVersion();
  }

  @Override
  public void destroy() {
    LogManager.shutdown();
  }

  private static int work() {
    System.out.println("eval");
    return 1;
  }
}
