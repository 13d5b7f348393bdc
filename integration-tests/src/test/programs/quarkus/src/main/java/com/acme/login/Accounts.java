package com.acme.login;

import jakarta.enterprise.context.ApplicationScoped;
import org.jboss.logging.Logger;

/** Callers reach this bean through a generated proxy, whose parameters have no names. */
@ApplicationScoped
public class Accounts {
  private static final Logger log = Logger.getLogger(Accounts.class);

  public String login(String user, String password) {
    log.info("checking " + user);
    return password.length() == 7 ? "welcome " + user : "refused";
  }
}
