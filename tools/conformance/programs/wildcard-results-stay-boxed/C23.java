public class C23<T24 extends Number, T25 extends Comparable<T25>> {
  public C23(T24 f27, T25 f29, byte f31, char f33) {
    super();
  }
}
