import pa.C2;
public class C100 extends C2.Nested8 {
  public C100() {
    super(1);
  }
  public C100(Boolean v116) {
    this();
  }
  public class Nested119<T120> {
    public T120 f122;
    public Nested119(T120 f122) {
    }
  }
}
