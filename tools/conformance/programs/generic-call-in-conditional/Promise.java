import static log.Log.seen;
import pb.C1;
public class Promise extends C1 {
  protected static int f41 = 3;
  public Promise() {
    super(((char) 1), 1L);
  }
  static {
    Object v99 = (Boolean.valueOf(false) ? (Promise.f41--) : seen("#100", Byte.valueOf(((byte) 1))));
    seen("#101", v99);
  }
}
