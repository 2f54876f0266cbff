package java.util.concurrent.locks;

import java.io.Serializable;

@Reads
public class ReentrantReadWriteLock implements ReadWriteLock, Serializable {
  private final ReadLock reading = new ReadLock(this);
  private final WriteLock writing = new WriteLock(this);

  public ReentrantReadWriteLock() {}
  public ReentrantReadWriteLock(boolean isFair) {}

  public ReadLock readLock() { return reading; }
  public WriteLock writeLock() { return writing; }
  public int getReadLockCount() { return reading.holders.size(); }
  public boolean isWriteLocked() { return !writing.holders.isEmpty(); }
  public boolean isWriteLockedByCurrentThread() { return writing.holdCount() > 0; }
  public String toString() { return super.toString() + "[Write locks = " + writing.holders.size() + ", " + reading.state() + "]"; }

  public static class ReadLock extends HeldLock {
    private final ReentrantReadWriteLock pair;

    protected ReadLock(ReentrantReadWriteLock pair) { this.pair = pair; }

    public Condition newCondition() { throw new UnsupportedOperationException(); }

    public void unlock() {
      if (holdCount() == 0) throw new IllegalMonitorStateException("attempt to unlock read lock, not locked by current thread");
      super.unlock();
    }

    boolean isFree() { return pair.writing.hasNoOtherHolder(); }
    String state() { return "Read locks = " + holders.size(); }
  }

  public static class WriteLock extends HeldLock {
    private final ReentrantReadWriteLock pair;

    protected WriteLock(ReentrantReadWriteLock pair) { this.pair = pair; }

    boolean isFree() { return holders.isEmpty() ? pair.reading.holders.isEmpty() : hasNoOtherHolder(); }
  }
}
