package io.lazylog.it.support;

import java.nio.file.Path;

/** A Spring Boot jar that serves on loopback until it is closed. */
public record BootServer(Started jvm, int port) implements AutoCloseable {
  public static final String CONTROLLER = "com.acme.orders.OrderController";
  public static final Path JAR =
      BootJar.of(Program.compile("serving", BootJar.starter("webmvc")), "com.acme.Server");

  public static BootServer start(Jvm jvm) {
    return start(jvm, JAR);
  }

  public static BootServer start(Jvm jvm, Path jar) {
    Started started = jvm.flags("-XX:+EnableDynamicAgentLoading").start("-jar", jar.toString());
    return new BootServer(started, Integer.parseInt(started.ask("port")));
  }

  public HttpLoad load() {
    return new HttpLoad(port, "/orders/7?token=hunter2");
  }

  @Override
  public void close() {
    jvm.close();
  }
}
