package io.lazylog.runtime.logger;

/** Names the bridge that writes flow events through a library. */
public final class SinkProvider {
  /** The class by which the library is found. */
  public final String libraryClass;

  /** A {@link FlowSink.Factory}. */
  public final String bridgeClass;

  public SinkProvider(String libraryClass, String bridgeClass) {
    this.libraryClass = libraryClass;
    this.bridgeClass = bridgeClass;
  }
}
