package pb;
import java.util.*;
public interface C42 {
  public abstract Deque<Short> typeof(long v46);
}
