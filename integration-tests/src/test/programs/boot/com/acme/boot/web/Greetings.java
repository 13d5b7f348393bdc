package com.acme.boot.web;

import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;

/** Traced through the aop.xml inside the jar. */
@RestController
public class Greetings {
  private static final Logger log = LoggerFactory.getLogger(Greetings.class);

  @GetMapping("/greet/{name}")
  public String greet(@PathVariable("name") String name) {
    log.debug("greeting " + work(name));
    return "hello " + name;
  }

  private static String work(String name) {
    System.out.println("eval " + name);
    return name;
  }
}
