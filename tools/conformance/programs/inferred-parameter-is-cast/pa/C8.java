package pa;
import java.util.*;
import static log.Log.seen;
public record C8(String part9) {
  public String m6() {
    for (Double v51 : new double[] {1.0, 1.0}) {
      List<Long> v55 = (List) ((List<Double>) new LinkedList<Double>(Arrays.asList(Double.valueOf(1.0), v51, ((Double) null))));
      seen("#57", v55.get(0));
    }
    return "s";
  }
}
