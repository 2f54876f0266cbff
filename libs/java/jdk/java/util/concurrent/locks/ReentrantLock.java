package java.util.concurrent.locks;

@Reads
public class ReentrantLock extends HeldLock {
  public ReentrantLock() {}
  public ReentrantLock(boolean isFair) {}

  public boolean isLocked() { return !holders.isEmpty(); }
  public boolean isHeldByCurrentThread() { return holdCount() > 0; }
  public int getHoldCount() { return holdCount(); }

  boolean isFree() { return hasNoOtherHolder(); }
}
