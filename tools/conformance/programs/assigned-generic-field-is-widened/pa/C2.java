package pa;
public class C2 {
  public static class Nested8 {
    public Nested8(int f10) {
    }
  }
}
