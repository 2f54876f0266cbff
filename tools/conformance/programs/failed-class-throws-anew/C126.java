public class C126 extends pa.Promise {
  protected pa.Promise f134 = ((pa.Promise) null);
  public C126() {
    super(true);
  }
  public C126(int v166) {
    this();
  }
  static {
    if (true) throw new pb.Promise("e231");
  }
}
