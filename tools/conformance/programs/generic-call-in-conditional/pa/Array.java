package pa;
public class Array {
  public final String chosen;
  public Array(String p0, byte p1) {
    chosen = "o9:" + " " + p1;
  }
  public static class Base {
    public String m4(Integer p0) {
      return "o14:";
    }
  }
  public static class Sub extends Base {
  }
}
