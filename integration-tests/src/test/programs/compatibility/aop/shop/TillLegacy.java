package shop;

/** In the scope, but excluded. */
final class TillLegacy {
  public void sell() {}
}
