import pa.WeakRef;
public class Main {
  public static void main(String[] args) {
    step0();
  }
  static void step0() {
    C23<Integer, Short> v66 = new C23<>(((Integer) null), WeakRef.f2, ((byte) 1), '\0');
  }
}
