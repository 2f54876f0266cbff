package java.util.concurrent.locks;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.TimeUnit;
import jjlab.Threads;

abstract class HeldLock implements Lock, Serializable {
  /** A thread is listed once for each of its holds. */
  final List<Thread> holders = new ArrayList<Thread>();

  abstract boolean isFree();

  public void lock() {
    if (!tryLock()) throw Threads.stuck("Lock.lock");
  }

  public void lockInterruptibly() {
    Threads.checkInterrupt();
    lock();
  }

  public boolean tryLock() { return isFree() && holders.add(Thread.currentThread()); }
  public boolean tryLock(long timeout, TimeUnit unit) { return Threads.await("Lock.tryLock", isFree(), timeout, unit) && tryLock(); }
  public void unlock() { checkHeld(holders.remove(Thread.currentThread())); }

  public Condition newCondition() {
    return new Condition() {
      public void signal() { checkHeld(holdCount() > 0); }
      public void signalAll() { signal(); }

      public void await() {
        signal();
        Threads.await("Condition.await", false);
      }

      public boolean await(long timeout, TimeUnit unit) {
        signal();
        return Threads.await("Condition.await", false, timeout, unit);
      }
    };
  }

  public String toString() { return super.toString() + "[" + state() + "]"; }

  String state() { return holders.isEmpty() ? "Unlocked" : "Locked by thread " + holders.get(0).getName(); }
  final int holdCount() { return Collections.frequency(holders, Thread.currentThread()); }
  final boolean hasNoOtherHolder() { return holdCount() == holders.size(); }

  private static void checkHeld(boolean isHeld) {
    if (!isHeld) throw new IllegalMonitorStateException();
  }
}
