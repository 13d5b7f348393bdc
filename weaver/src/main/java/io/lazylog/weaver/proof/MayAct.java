package io.lazylog.weaver.proof;

/** Ends a dry run at an effect, or at something that it cannot read. */
final class MayAct extends RuntimeException {
  private static final long serialVersionUID = 1;

  MayAct() {
    super(null, null, false, false);
  }

  static void unless(boolean isHarmless) {
    if (!isHarmless) {
      throw new MayAct();
    }
  }
}
