package io.lazylog.weaver.aspectj;

import io.lazylog.runtime.support.Text;
import io.lazylog.weaver.pattern.TypePattern;
import io.lazylog.weaver.scope.ClassFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aspectj.weaver.patterns.AndPointcut;
import org.aspectj.weaver.patterns.AnnotationPointcut;
import org.aspectj.weaver.patterns.CflowPointcut;
import org.aspectj.weaver.patterns.HandlerPointcut;
import org.aspectj.weaver.patterns.KindedPointcut;
import org.aspectj.weaver.patterns.NotPointcut;
import org.aspectj.weaver.patterns.OrPointcut;
import org.aspectj.weaver.patterns.ParserException;
import org.aspectj.weaver.patterns.PatternParser;
import org.aspectj.weaver.patterns.Pointcut;
import org.aspectj.weaver.patterns.ReferencePointcut;
import org.aspectj.weaver.patterns.SignaturePattern;
import org.aspectj.weaver.patterns.WithinAnnotationPointcut;
import org.aspectj.weaver.patterns.WithinPointcut;
import org.jspecify.annotations.Nullable;

/** Works out from a pointcut which classes are worth showing to the weaver. In doubt, all are. */
final class PointcutFilters {
  private static final int MAX_LENGTH = 10_000;
  private static final Pattern ONE_ANNOTATION =
      Pattern.compile("@(?:annotation|within)?\\(?((?:\\w+\\.)*(\\w+))\\)?");

  private final List<ClassFilter> flowStarts = new ArrayList<>();

  private @Nullable String flaw;
  private int flowDepth;

  private PointcutFilters() {}

  static ClassFilter of(String text) {
    PointcutFilters filters = new PointcutFilters();
    ClassFilter filter = filters.filter(parse(text));
    for (ClassFilter flowStart : filters.flowStarts) {
      filter = filter.or(flowStart);
    }
    return filter.withFlaw(filters.flaw);
  }

  private static Pointcut parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException("longer than " + MAX_LENGTH + " characters");
    }
    try {
      PatternParser parser = new PatternParser(text);
      Pointcut pointcut = parser.parsePointcut();
      parser.checkEof();
      return pointcut;
    } catch (ParserException e) {
      int at = e.getLocation().getStart();
      String cause = String.valueOf(e.getMessage());
      throw new IllegalArgumentException(
          (cause.contains("expected") ? cause : "expected " + cause)
              + (at < 0 ? " at the end" : " at character " + (at + 1)),
          e);
    } catch (RuntimeException | StackOverflowError e) {
      throw new IllegalArgumentException(
          e.getMessage() == null ? "nested too deeply" : e.getMessage(), e);
    }
  }

  private ClassFilter filter(Pointcut pointcut) {
    if (flowDepth > 0 && isNoExecution(pointcut)) {
      flaw =
          "no flow ever starts at "
              + Text.excerpt(pointcut.toString())
              + ", as only executions are woven; write cflow(execution(...))";
    }
    if (pointcut instanceof AndPointcut) {
      return filter(((AndPointcut) pointcut).getLeft())
          .and(filter(((AndPointcut) pointcut).getRight()));
    }
    if (pointcut instanceof OrPointcut) {
      return filter(((OrPointcut) pointcut).getLeft())
          .or(filter(((OrPointcut) pointcut).getRight()));
    }
    if (pointcut instanceof WithinPointcut) {
      return byType(((WithinPointcut) pointcut).getTypePattern().toString(), ClassFilter::within);
    }
    if (pointcut instanceof KindedPointcut) {
      SignaturePattern signature = ((KindedPointcut) pointcut).getSignature();
      // In com.acme..*(..) the star is the method's name, and the type ends in its dots.
      String declaringType = signature.getDeclaringType().toString().replaceFirst("\\.+$", "..*");
      return byAnnotation(signature.getAnnotationPattern().toString())
          .and(byType(declaringType, ClassFilter::inheritingFrom));
    }
    if (pointcut instanceof AnnotationPointcut) {
      return byAnnotation(pointcut.toString());
    }
    if (pointcut instanceof WithinAnnotationPointcut) {
      Matcher annotation = ONE_ANNOTATION.matcher(pointcut.toString());
      return annotation.matches()
          ? byType("@" + annotation.group(1) + " *", ClassFilter::inheritingFrom)
          : ClassFilter.ANY;
    }
    if (pointcut instanceof NotPointcut) {
      // Within a flow, !call(...) holds for every execution.
      Pointcut negated = ((NotPointcut) pointcut).getNegatedPointcut();
      if (!isNoExecution(negated)) {
        filter(negated);
      }
    } else if (pointcut instanceof CflowPointcut) {
      flowDepth++;
      flowStarts.add(filter(((CflowPointcut) pointcut).getEntry()));
      flowDepth--;
    } else if (pointcut instanceof ReferencePointcut) {
      // It may hide a cflow, or not exist, and only the weaver can tell.
      flowStarts.add(ClassFilter.ANY);
    }
    return ClassFilter.ANY;
  }

  private static boolean isNoExecution(Pointcut pointcut) {
    return pointcut instanceof HandlerPointcut
        || (pointcut instanceof KindedPointcut
            && !((KindedPointcut) pointcut).getKind().getName().endsWith("-execution"));
  }

  private static ClassFilter byAnnotation(String pattern) {
    Matcher annotation = ONE_ANNOTATION.matcher(pattern);
    return annotation.matches() && !pattern.equals("@ANY")
        ? ClassFilter.mentioning(annotation.group(2) + ";")
        : ClassFilter.ANY;
  }

  private static ClassFilter byType(String pattern, Function<TypePattern, ClassFilter> filter) {
    // A name with no package is looked up in the aspect's; negation turns our leniency around.
    if (pattern.equals("*")
        || pattern.contains("!")
        || pattern.matches("(?s)(.*[\\s(@])?[A-Z].*")) {
      return ClassFilter.ANY;
    }
    try {
      // An annotation may be inherited.
      return pattern.contains("@")
          ? ClassFilter.inheritingFrom(TypePattern.parse(pattern))
              .or(ClassFilter.within(TypePattern.parse(pattern)))
          : filter.apply(TypePattern.parse(pattern));
    } catch (IllegalArgumentException beyondOurParser) {
      return ClassFilter.ANY;
    }
  }
}
