package pb;
import java.util.function.*;
import log.*;
public class C1<T2> {
  public T2 f4;
  void m5(Character v7, T2 v8) {
    System.out.println("#9 in m5");
  }
  public LongSupplier m12(T2 v14) {
    this.m5(((Character) null), f4);
    return ((LongSupplier) null);
  }
  public C1(T2 f4) {
    Log.seen("#23", this.m12(f4) != null);
  }
}
