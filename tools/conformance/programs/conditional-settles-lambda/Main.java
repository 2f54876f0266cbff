import log.Log;
public class Main {
  public static void main(String[] args) {
    step6();
  }
  static void step6() {
    Array typeof = new Array("s", 1.0);
    Log.array("#299", typeof.m94(1, ((char) 1)));
  }
}
