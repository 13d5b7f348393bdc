package io.lazylog.runtime.logger;

/** The flow events, with the words and marker names that Log4j gives them. */
public enum EventKind {
  ENTER("Enter", "FLOW"),
  EXIT("Exit", "FLOW"),
  THROWING("Throwing", "EXCEPTION"),
  CATCHING("Catching", "EXCEPTION"),
  /** Our own: says how many events a rate limit dropped. */
  DROPPED("Capped", "LAZYLOG");

  public final String word;
  public final String parentMarker;

  EventKind(String word, String parentMarker) {
    this.word = word;
    this.parentMarker = parentMarker;
  }
}
