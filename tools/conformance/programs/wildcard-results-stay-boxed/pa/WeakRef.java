package pa;
import java.util.*;
import log.*;
public class WeakRef {
  public static Short f2 = (1 & 127);
  static {
    Object v12 = (((Boolean) true) ? ((List<? extends Integer>) ((List<Integer>) new ArrayList<>(Arrays.asList(Integer.valueOf(1), ((Integer) 1))))).get(0) : 1.0);
    Log.seen("#14", v12);
  }
}
