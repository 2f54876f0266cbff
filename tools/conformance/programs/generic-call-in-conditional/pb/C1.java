package pb;
public class C1 {
  public C1(char name, float f21) {
  }
}
