import java.util.*;
import java.util.stream.*;
public class Main {
  public static void main(String[] args) {
    step8();
  }
  static void step8() {
    class Local178 {
    }
    Local178 v202 = ((Stream<Local178>) null).collect(Collectors.toCollection(ArrayList::new)).get(((char) 1) & 1);
  }
}
