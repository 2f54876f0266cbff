import log.Log;
public class Main {
  public static void main(String[] args) {
    try {
      step1();
    } catch (Throwable e199) {
      Log.caught("#200", e199);
    }
    step2();
  }
  static void step1() {
    Proxy.Nested72 v148 = new Proxy().new Nested72(true, 4L);
  }
  static void step2() {
    Proxy.Nested95 v156 = new Proxy().new Nested95('\u00e9');
  }
}
