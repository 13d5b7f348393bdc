package io.lazylog.runtime.logger;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Logger classes whose behaviour is known, and where each keeps the logger behind it. */
public final class KnownLogger {
  /** How a logger decides. */
  public enum Kind {
    /** Compares its level first, unless this version has one of the delegate fields. */
    LEVEL_FIRST,
    /** Forwards to another logger, with its own idea of levels or markers. */
    DELEGATING,
    /** Forwards each standard level to the same level of another logger. */
    TRANSPARENT,
    /** Has filters before its level, which a bridge reads. */
    FILTERING,
    /** Known to record events that its level check denies. */
    NEVER_SKIPPED
  }

  public final Kind kind;
  public final List<String> classNames = new ArrayList<>();

  /** The field's name in each version. */
  public final List<String> delegateFields = new ArrayList<>();

  /**
   * The fields that lead, in any number of steps, from a logger to the objects that decide its
   * level.
   */
  public final List<String> levelPath = new ArrayList<>();

  /** The fields that tell the real class from another library's class of the same name. */
  public final List<String> ownFields = new ArrayList<>();

  private @Nullable String bridgeClass;
  private @Nullable String publicBridgeClass;
  private @Nullable String writerClass;
  private @Nullable String tapClass;
  private @Nullable String twinFactoryClass;

  private KnownLogger(Kind kind) {
    this.kind = kind;
  }

  public static KnownLogger of(Kind kind, String prefix, String... names) {
    return new KnownLogger(kind).and(prefix, names);
  }

  public KnownLogger and(String prefix, String... names) {
    for (String name : names) {
      classNames.add(prefix + name);
    }
    return this;
  }

  public KnownLogger delegateIn(String... fields) {
    Collections.addAll(delegateFields, fields);
    return this;
  }

  public KnownLogger recognisedBy(String... fields) {
    Collections.addAll(ownFields, fields);
    return this;
  }

  /** Names a {@link Backend} that is compiled against the library. */
  public KnownLogger readBy(String backendClass) {
    bridgeClass = backendClass;
    return this;
  }

  /** Names a {@link Backend} that reads no private field, for woven code on the module path. */
  public KnownLogger orPubliclyBy(String backendClass) {
    publicBridgeClass = backendClass;
    return this;
  }

  /** Names a {@link LocatedWriter}, for when another API leads to such a logger. */
  public KnownLogger writtenBy(String locatedWriterClass) {
    writerClass = locatedWriterClass;
    return this;
  }

  /** For a logger that compares its level first, in a library with {@link LevelState}s. */
  public KnownLogger levelReachedBy(String... fields) {
    Collections.addAll(levelPath, fields);
    return this;
  }

  /** Names the {@code Tap} that captures statements from the back end of the first class. */
  public KnownLogger tappedBy(String bridge) {
    tapClass = bridge;
    return this;
  }

  /** Names the {@code Twin.Factory} of a back end's logger. An adapter needs none. */
  public KnownLogger twinnedBy(String bridge) {
    twinFactoryClass = bridge;
    return this;
  }

  public @Nullable String twinFactoryClass() {
    return twinFactoryClass;
  }

  public @Nullable String tapClass() {
    return tapClass;
  }

  public @Nullable String writerClass() {
    return writerClass;
  }

  public @Nullable String publicBridgeClass() {
    return publicBridgeClass;
  }

  public @Nullable String bridgeClass() {
    return bridgeClass;
  }
}
