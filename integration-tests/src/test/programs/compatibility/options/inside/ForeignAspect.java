package inside;

import org.aspectj.lang.annotation.Aspect;
import org.aspectj.lang.annotation.Before;

/** An aspect that is not lazylog's. */
@Aspect
public class ForeignAspect {
  @Before("execution(* inside.Main.advisable())")
  public void before() {
    System.out.println("advised");
  }
}
