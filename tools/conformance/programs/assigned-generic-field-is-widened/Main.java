import log.*;
public class Main {
  public static void main(String[] args) {
    step4();
  }
  static void step4() {
    var v206 = ((float) 1);
    Log.seen("#208", (v206 *= (new C100(true).new Nested119<Character>('\u00e9').f122 = ((char) 1))));
  }
}
