package neighbours;

import org.aspectj.lang.ProceedingJoinPoint;
import org.aspectj.lang.annotation.Around;
import org.aspectj.lang.annotation.Aspect;

/** An aspect of the user's own. */
@Aspect
public class Counting {
  @Around("execution(* com.acme.service.Orders.total(..))")
  public Object around(ProceedingJoinPoint call) throws Throwable {
    System.out.println("advised " + call.getSignature().getName());
    return call.proceed();
  }
}
