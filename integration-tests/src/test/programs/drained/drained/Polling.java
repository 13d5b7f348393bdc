package drained;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;

/** Reads each body only to log it. Unless that happens, no connection is used a second time. */
public final class Polling {
  private static final Logger log = LogManager.getLogger();

  public static void main(String[] args) throws IOException {
    InetAddress loopback = InetAddress.getByName("127.0.0.1");
    HttpServer server = HttpServer.create(new InetSocketAddress(loopback, 0), 0);
    server.createContext("/", Polling::answer);
    server.start();
    try {
      OkHttpClient client = new OkHttpClient();
      Request request =
          new Request.Builder().url("http://127.0.0.1:" + server.getAddress().getPort()).build();
      for (int i = 0; i < 3; i++) {
        Response response = client.newCall(request).execute();
        log.debug("status {}", status(response));
        log.debug("body {}", response.body().string());
      }
      System.out.println("connections " + client.connectionPool().connectionCount());
    } finally {
      server.stop(0);
    }
  }

  private static int status(Response response) {
    System.out.println("eval");
    return response.code();
  }

  private static void answer(HttpExchange exchange) throws IOException {
    exchange.sendResponseHeaders(200, 1);
    exchange.getResponseBody().write('a');
    exchange.close();
  }
}
