import log.Log;
import pa.Array;
public class Main {
  public static void main(String[] args) {
    step1();
  }
  static void step1() {
    Log.seen("#127", ((Array.Base) new Array.Sub()).m4(Promise.f41));
  }
}
