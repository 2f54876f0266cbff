import java.util.function.*;
import log.*;
public class Array {
  public static <T69, T70> T69 m71(T69 v73, Function<T69, T70> v74) {
    return ((T69) null);
  }
  public int[] m94(int v96, Character v97) {
    Log.seen("#106", Array.m71((((Boolean) null) ? Array.<C15, C15>m71(((C15) null), ((Function<C15, C15>) null)) : ((C15) null)), v103 -> Character.valueOf(v103.f17)));
    return ((int[]) null);
  }
  public Array(String f44, double f46) {
  }
}
