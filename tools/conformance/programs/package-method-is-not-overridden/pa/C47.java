package pa;
import pb.*;
public class C47<T48> extends C1<Integer> {
  public static int f76 = 1;
  void m5(Character v80, Integer v81) {
  }
  public C47(T48 length) {
    super(1);
  }
  static {
    ((C42) new C47<>(((C42) null))).typeof(8L);
  }
}
