package io.lazylog.agent.profile.costs;

import io.lazylog.agent.profile.samples.Frame;
import io.lazylog.runtime.library.Libraries;
import io.lazylog.weaver.classfile.ClassNames;
import io.lazylog.weaver.config.UntouchableClasses;
import java.util.List;
import java.util.regex.Pattern;

/** What the names in a frame say of its work. */
final class FrameKinds {
  /** A logging library reaches these only once it has accepted an event. */
  private static final Pattern WRITING_CLASS =
      Pattern.compile(
          ".*/\\w*(Appender|Layout|Encoder|LogEvent|LoggingEvent|DefaultLoggingEventBuilder|LambdaUtil|(?<!Message)Formatter)\\w*(?<!NOPLoggingEventBuilder|NOOP)");

  private static final Pattern WRITING_METHOD =
      Pattern.compile(
          "callAppenders|logMessage\\w*|forcedLog|buildLoggingEventAndAppend|handleNormalizedLoggingCall|logRaw|publish");

  private static final Pattern LOCATING_METHOD =
      Pattern.compile(
          "calcLocation|getCallerData|getLocationInformation|inferCaller\\w*|calculateCaller|fillCallerData");

  private static final Pattern NEEDS_WALK =
      Pattern.compile(
          "org/apache/log4j/.*|org/jboss/logmanager/.*|.*/(CallerDataConverter|MemoryHandler)");

  /** The methods of a user's own appender, encoder, layout or converter in Logback. */
  private static final Pattern TAKES_EVENTS = Pattern.compile("append|encode|doLayout|convert");

  /** Made as the program runs, by the JDK or a framework, so that no jar has them. */
  private static final Pattern GENERATED =
      Pattern.compile(
          ".*(\\$\\$|\\$Proxy|[+/]0x|Proxy\\$?\\w*$|\\$(Hibernate|Mockito|ByteBuddy|auxiliary)|_(Accessor|Instantiator)_).*");

  private static final String[] OF_THE_JDK = {"com/sun/", "javax/", "org/w3c/", "org/xml/"};

  private FrameKinds() {}

  static boolean isOfLibrary(Frame frame) {
    return Libraries.owns(frame.className);
  }

  /** Whether it shows that an event is being written. */
  static boolean writes(Frame frame) {
    // A bridge is handed every event of java.util.logging, and only then asks for a level.
    return isOfLibrary(frame)
        && !frame.className.endsWith("BridgeHandler")
        && !frame.className.endsWith("/LoggingEventBuilder")
        && (WRITING_METHOD.matcher(frame.method).matches()
            || WRITING_CLASS.matcher(frame.className).matches());
  }

  /** Beneath a log call, that is how a home-made logger writes. */
  static boolean prints(Frame frame) {
    return frame.className.startsWith("java/io/")
        && !frame.className.contains("String")
        && (frame.method.startsWith("print") || frame.method.equals("write"));
  }

  /** Takes a frame of a logging library, and the one after it. */
  static boolean locates(Frame frame, Frame callee) {
    // Some bridges make a Throwable of their own, in whatever method.
    return LOCATING_METHOD.matcher(frame.method).matches()
        || frame.className.endsWith("/CallerData")
        || frame.className.endsWith("/LocationInfo")
        || (callee.className.equals("java/lang/Throwable")
            && (callee.method.equals("<init>")
                || (callee.method.equals("getStackTrace") && frame.method.equals("log"))));
  }

  /** Whether a stack is in a back end with no twins, or in what may read more than one frame. */
  static boolean mustWalk(List<Frame> frames) {
    for (int i = 1; i < frames.size(); i++) {
      Frame frame = frames.get(i);
      String caller = frames.get(i - 1).className;
      boolean isUsersOwn =
          needsAJar(frame.className) && !frame.className.startsWith("org/springframework/boot/");
      // Here Log4j finds a class of its own or an adapter, which is no statement's place.
      boolean endsInLog4j =
          frame.className.equals("org/apache/logging/log4j/jul/ApiLogger")
              && (frame.method.equals("logp")
                  || (frame.method.equals("log") && frame.descriptor.endsWith("/Object;)V")));
      if (endsInLog4j
          || NEEDS_WALK.matcher(frame.className).matches()
          || (isUsersOwn
              && TAKES_EVENTS.matcher(frame.method).matches()
              && caller.startsWith("ch/qos/logback/"))) {
        return true;
      }
    }
    return false;
  }

  /** A filter for all loggers is asked before the level, and may keep statements from a skip. */
  static boolean filters(Frame frame) {
    return frame.className.endsWith("/TurboFilterList")
        || (frame.className.startsWith("org/apache/logging/log4j/core/filter/")
            && frame.method.equals("filter"));
  }

  static boolean isLambda(Frame frame) {
    return frame.method.startsWith("lambda$") || frame.className.contains("$$Lambda");
  }

  /** No instruction of the caller names it. */
  static boolean isCalledByJvm(Frame frame) {
    return frame.className.startsWith("java/lang/invoke/")
        || frame.method.equals("loadClass")
        || frame.method.equals("<clinit>")
        || (frame.method.equals("<init>") && frame.className.matches("java/lang/\\w+Exception"));
  }

  static boolean isOfLazylog(Frame frame) {
    return frame.className.startsWith("io/lazylog/") && UntouchableClasses.covers(frame.className);
  }

  static boolean isOfAnAgent(Frame frame) {
    return frame.method.startsWith("$jacoco")
        || (UntouchableClasses.covers(frame.className)
            && !ClassNames.isJdk(frame.className)
            && !isOfLibrary(frame));
  }

  /** Whether a jar of the program should have this class. */
  static boolean needsAJar(String className) {
    return !UntouchableClasses.covers(className)
        && !ClassNames.startsWithAny(className, OF_THE_JDK)
        && !GENERATED.matcher(className).matches();
  }
}
