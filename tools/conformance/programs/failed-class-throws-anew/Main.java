import log.*;
public class Main {
  public static void main(String[] args) {
    try {
      step0();
    } catch (Throwable e369) {
      Log.caught("#370", e369);
    }
    step0();
  }
  static void step0() {
    try (Log.Closer async = C126::new;) {
      System.out.println("#314 " + (new C126(1).f134 = ((pa.Promise) null)));
    }
  }
}
