package java.util.concurrent.locks;

import java.util.concurrent.TimeUnit;

@Changes
public interface Condition {
  void await();
  boolean await(long timeout, TimeUnit unit);
  void signal();
  void signalAll();
}
