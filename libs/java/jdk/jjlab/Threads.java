package jjlab;

import java.util.concurrent.TimeUnit;

/** Threads run one at a time: one that is started runs to its end before its starter goes on. */
@PerRun
final class Threads {
  /** Null for the main thread. */
  static Thread running;
  /** How far `sleep` has put the clocks forward, in milliseconds. */
  static double slept;

  /** Ends a thread whose wait only another thread could end. */
  static final class Stuck extends Error {}

  static void run(Thread thread, Runnable task) {
    Thread starter = running;
    running = thread;
    try {
      task.run();
    } catch (Stuck stuck) {
      // The result says so already.
    } catch (Throwable thrown) {
      thread.getUncaughtExceptionHandler().uncaughtException(thread, thrown);
    } finally {
      running = starter;
    }
  }

  static double now() { return clock() + slept; }
  @Js("Date.now()") private static native double clock();

  static void checkInterrupt() {
    if (Thread.interrupted()) throw new InterruptedException();
  }

  /** To be thrown where `call` would block. The main thread cannot go on, so it ends the run. */
  static Error stuck(String call) {
    Operations.lack("another thread to end the wait in " + call);
    return running == null ? Operations.limit(call + " waits for another thread, but threads run one at a time") : new Stuck();
  }

  /** A wait that ends by itself. While a started thread waits, Java would run the others. */
  static void pause(String call, double millis) {
    if (millis <= 0) return;
    if (running != null && running.isDaemon()) throw stuck(call);
    if (running != null) Operations.lack("another thread to run during " + call);
    slept += millis;
  }

  /** Waits in vain unless the condition holds already, and gives the condition. */
  static boolean await(String call, boolean isReady, long timeout, TimeUnit unit) {
    double millis = unit.toNanos(timeout) / 1e6;
    checkInterrupt();
    if (!isReady) pause(call, millis);
    return isReady;
  }

  static void await(String call, boolean isReady) {
    checkInterrupt();
    if (!isReady) throw stuck(call);
  }
}
