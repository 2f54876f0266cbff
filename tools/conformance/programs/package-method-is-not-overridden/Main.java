import pb.C1;
import pa.C47;
public class Main {
  public static void main(String[] args) {
    step1();
  }
  static void step1() {
    C1<Integer> v190 = new C1<>(Integer.valueOf(C47.f76));
  }
}
