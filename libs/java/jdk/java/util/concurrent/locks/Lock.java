package java.util.concurrent.locks;

import java.util.concurrent.TimeUnit;

@Changes
public interface Lock {
  void lock();
  void lockInterruptibly();
  boolean tryLock();
  boolean tryLock(long timeout, TimeUnit unit);
  void unlock();
  @Reads Condition newCondition();
}
