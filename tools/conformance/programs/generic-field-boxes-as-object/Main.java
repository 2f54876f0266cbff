import log.Log;
public class Main {
  public static void main(String[] args) {
    step3();
  }
  static void step3() {
    C7.Nested39 call = ((C7.Nested39) null);
    Log.array("#87", call.name((new C7(1f).new Nested16<>(((Character) '\\'), 1L, 1L).f19 = (0 & 127)), ((short) 1)));
  }
}
