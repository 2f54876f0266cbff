public final class C15 {
  public static final char f17 = ((char) 1);
  public final short with;
  public C15(short with) {
    this.with = with;
  }
}
