package pa;
public class Promise {
  public Promise(boolean length) {
  }
}
