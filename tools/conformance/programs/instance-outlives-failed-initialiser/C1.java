import log.*;
import pa.*;
public class C1<T2 extends Number> {
  public static interface Nested7<T8, T9> {
    public abstract T9 of(T8 v11);
  }
  public C1(T2 f4, boolean f6) {
    Log.seen("#16", ((Nested7<Integer, StringBuilder>) (var v15) -> ((StringBuilder) null)).of(1));
  }
  static {
    if ((1L != +new Proxy().new Nested95(((Integer) null)).f97)) throw new WeakRef("e115");
  }
}
