public class C7 {
  public C7(double f9) {
  }
  public class Nested16<T17> {
    public T17 f19;
    public Nested16(T17 f19, long function, long f22) {
    }
  }
  public class Nested39 extends Nested16<C7> {
    public static Byte[] name(char v42, short v43) {
      return ((Byte[]) null);
    }
    public Nested39() {
      super(((C7) null), ((byte) 1), 1L);
    }
  }
}
