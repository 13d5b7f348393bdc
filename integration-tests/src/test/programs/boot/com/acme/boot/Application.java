package com.acme.boot;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.stereotype.Component;

/** Starts, calls itself before and after a level change through Actuator, and stops. */
@SpringBootApplication
public class Application {
  public static void main(String[] args) throws Exception {
    try (ConfigurableApplicationContext context = SpringApplication.run(Application.class, args)) {
      String server =
          "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
      send(HttpRequest.newBuilder(URI.create(server + "/greet/ann")));
      send(
          HttpRequest.newBuilder(URI.create(server + "/actuator/loggers/com.acme.boot.web"))
              .header("Content-Type", "application/json")
              .POST(HttpRequest.BodyPublishers.ofString("{\"configuredLevel\":\"TRACE\"}")));
      send(HttpRequest.newBuilder(URI.create(server + "/greet/bob")));
      System.out.println(
          "woven by spring-aspects " + (Configured.class.getInterfaces().length > 0));
    }
  }

  private static void send(HttpRequest.Builder request) throws Exception {
    HttpResponse<String> response =
        HttpClient.newHttpClient().send(request.build(), HttpResponse.BodyHandlers.ofString());
    System.out.println((response.statusCode() + " " + response.body()).strip());
  }

  @org.springframework.beans.factory.annotation.Configurable
  static class Configured {}

  @Aspect
  @Component
  static class SpringAdvice {
    @Before("execution(* com.acme.boot.web..greet(..))")
    public void before() {
      System.out.println("spring advice");
    }
  }
}
