public class Proxy extends C1<Short> {
  public Proxy() {
    super(((short) 1), true);
  }
  public class Nested72 extends C1<Byte> {
    public Nested72(boolean f74, long f76) {
      super(((Byte) null), true);
    }
  }
  public class Nested95 {
    public int f97 = 1_000_000;
    public Nested95(int f97) {
    }
  }
}
