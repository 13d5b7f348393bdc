package com.acme.login;

import jakarta.ejb.EJB;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;

/** Holds the password itself, so that only a call of the bean can put it in the log. */
@WebServlet("/login")
public class LoginServlet extends HttpServlet {
  @EJB private Accounts accounts;

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    response.getWriter().print(accounts.login("bob", "hunter2"));
  }
}
