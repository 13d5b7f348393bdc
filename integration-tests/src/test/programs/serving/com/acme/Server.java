package com.acme;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ApplicationContext;

/** Answers each line of its input with its port, and ends with that input. */
@SpringBootApplication
public class Server {
  public static void main(String[] args) throws IOException {
    ApplicationContext context = SpringApplication.run(Server.class);
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    while (input.readLine() != null) {
      System.out.println("> " + context.getEnvironment().getProperty("local.server.port"));
    }
    System.exit(0);
  }
}
