package java.util.concurrent;

import jjlab.Threads;

@Reads
public class CountDownLatch {
  private int count;

  public CountDownLatch(int count) {
    if (count < 0) throw new IllegalArgumentException("count < 0");
    this.count = count;
  }

  @Changes public void countDown() { count = Math.max(count - 1, 0); }
  public long getCount() { return count; }
  public void await() { Threads.await("CountDownLatch.await", count == 0); }
  public boolean await(long timeout, TimeUnit unit) { return Threads.await("CountDownLatch.await", count == 0, timeout, unit); }

  public String toString() { return super.toString() + "[Count = " + count + "]"; }
}
