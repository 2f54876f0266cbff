import pa.*;
public class Main {
  public static void main(String[] args) {
    step0();
  }
  static void step0() {
    C8 v86 = new C8("");
    System.out.println("#97 " + v86.m6());
  }
}
