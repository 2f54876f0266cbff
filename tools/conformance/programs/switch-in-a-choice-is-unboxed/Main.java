import java.util.*;
import log.Log;
public class Main {
  public static void main(String[] args) {
    step8();
  }
  static void step8() {
    Log.seen("#420", (true ? (switch ((char) (1 & 3 | 96)) {
      default -> ((List<? extends Short>) ((List<Short>) new ArrayList<>(Arrays.asList(((Short) null), ((Short) null))))).get(0);
      case 'a' + 2 -> ((Short) null);
    }) : ((Short) null)));
  }
}
