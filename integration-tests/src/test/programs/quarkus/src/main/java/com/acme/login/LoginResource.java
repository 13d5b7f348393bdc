package com.acme.login;

import audit.Audit;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

/** Holds the password itself, so that only a call of the bean can put it in the log. */
@Path("/login")
public class LoginResource {
  @Inject Accounts accounts;

  @GET
  public String get() {
    Audit.note("bob");
    return accounts.login("bob", "hunter2");
  }
}
