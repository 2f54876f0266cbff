package java.util.concurrent;

import java.io.Serializable;
import jjlab.Threads;

@Changes
public class Semaphore implements Serializable {
  private int permits;

  public Semaphore(int permits) { this.permits = permits; }
  public Semaphore(int permits, boolean isFair) { this(permits); }

  public void acquire() { acquire(1); }
  public void acquire(int count) { Threads.await("Semaphore.acquire", tryAcquire(count)); }
  public boolean tryAcquire() { return tryAcquire(1); }
  public void release() { release(1); }
  public void release(int count) {
    if (permits + checked(count) < permits) throw new Error("Maximum permit count exceeded");
    permits += count;
  }
  @Reads public int availablePermits() { return permits; }

  public boolean tryAcquire(int count) {
    if (permits - checked(count) < 0) return false;
    permits -= count;
    return true;
  }

  public String toString() { return super.toString() + "[Permits = " + permits + "]"; }

  private static int checked(int count) {
    if (count < 0) throw new IllegalArgumentException();
    return count;
  }
}
