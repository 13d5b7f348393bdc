package com.acme.login;

import jakarta.ejb.Stateless;
import java.util.logging.Logger;

/** Callers reach this bean through a generated view, whose parameters have no names. */
@Stateless
public class Accounts {
  private static final Logger log = Logger.getLogger(Accounts.class.getName());

  public String login(String user, String password) {
    log.info("checking " + user);
    return password.length() == 7 ? "welcome " + user : "refused";
  }
}
