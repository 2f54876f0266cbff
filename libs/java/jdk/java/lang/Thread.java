package java.lang;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import jjlab.Threads;

@Reads @PerRun
public class Thread implements Runnable {
  public static final int MIN_PRIORITY = 1;
  public static final int NORM_PRIORITY = 5;
  public static final int MAX_PRIORITY = 10;

  private static Thread main;
  private static int unnamedCount;
  private static int madeCount;

  private final Runnable task;
  private final int number;
  private String threadName;
  private int priority = NORM_PRIORITY;
  private boolean isDaemon;
  private boolean isInterrupted;
  private State state = State.NEW;
  private UncaughtExceptionHandler handler;
  private Map<ThreadLocal<?>, Object> locals;

  public Thread() { this((Runnable) null); }
  public Thread(Runnable task) { this(task, "Thread-" + unnamedCount++); }
  public Thread(String name) { this((Runnable) null, name); }
  public Thread(ThreadGroup group, Runnable task, String name) { this(task, name); }
  public Thread(ThreadGroup group, Runnable task, String name, long stackSize) { this(task, name); }

  public Thread(Runnable task, String name) {
    this(task, Objects.requireNonNull(name, "name cannot be null"), 12 + madeCount++);
    Thread parent = currentThread();
    isDaemon = parent.isDaemon;
    priority = parent.priority;
    if (parent.locals != null) parent.locals.forEach((local, value) -> local.bequeath(this, value));
  }

  private Thread(Runnable task, String name, int number) {
    this.task = task;
    this.number = number;
    threadName = name;
  }

  @Varies public static Thread currentThread() {
    if (main == null) {
      main = new Thread((Runnable) null, "main", 1);
      main.state = State.RUNNABLE;
    }
    return Threads.running == null ? main : Threads.running;
  }

  @Prints @Varies @Changes public static void sleep(long millis) {
    if (millis < 0) throw new IllegalArgumentException("timeout value is negative");
    if (interrupted()) throw new InterruptedException("sleep interrupted");
    Threads.pause("Thread.sleep", millis);
  }

  @Prints @Varies @Changes public static void sleep(long millis, int nanos) { sleep(nanos > 0 && millis >= 0 ? millis + 1 : millis); }
  public static void yield() {}

  @Varies @Changes public static boolean interrupted() {
    boolean was = currentThread().isInterrupted;
    currentThread().isInterrupted = false;
    return was;
  }

  public void run() {
    if (task != null) task.run();
  }

  @Prints @Changes public void start() {
    if (state != State.NEW) throw new IllegalThreadStateException();
    state = State.RUNNABLE;
    Threads.run(this, this);
    state = State.TERMINATED;
  }

  public final void join() {
    if (isAlive()) Threads.await("Thread.join", false);
  }

  public final void join(long millis) {
    if (millis < 0) throw new IllegalArgumentException("timeout value is negative");
    if (millis == 0) join();
    else if (isAlive()) sleep(millis);
  }

  @Changes public void interrupt() { isInterrupted = true; }
  public boolean isInterrupted() { return isInterrupted; }
  public final boolean isAlive() { return state == State.RUNNABLE; }
  public State getState() { return state; }
  public ClassLoader getContextClassLoader() { return ClassLoader.getSystemClassLoader(); }
  public long getId() { return number; }
  public final String getName() { return threadName; }
  @Changes public final void setName(String name) { threadName = Objects.requireNonNull(name, "name cannot be null"); }
  public final boolean isDaemon() { return isDaemon; }
  public final int getPriority() { return priority; }

  @Changes public final void setDaemon(boolean on) {
    if (isAlive()) throw new IllegalThreadStateException();
    isDaemon = on;
  }

  @Changes public final void setPriority(int priority) {
    if (priority < MIN_PRIORITY || priority > MAX_PRIORITY) throw new IllegalArgumentException();
    this.priority = priority;
  }

  @Varies public StackTraceElement[] getStackTrace() {
    if (this != currentThread()) return new StackTraceElement[0];
    StackTraceElement[] callers = new Throwable().getStackTrace();
    StackTraceElement[] frames = new StackTraceElement[callers.length + 1];
    frames[0] = new StackTraceElement("java.lang.Thread", "getStackTrace", "Thread.java", 1619);
    System.arraycopy(callers, 0, frames, 1, callers.length);
    return frames;
  }

  @Prints public static void dumpStack() { new Exception("Stack trace").printStackTrace(); }

  @Changes public void setUncaughtExceptionHandler(UncaughtExceptionHandler handler) {
    if (Threads.running == null && this == main) jjlab.Operations.lack("a handler for the main thread's uncaught exceptions");
    this.handler = handler;
  }

  public UncaughtExceptionHandler getUncaughtExceptionHandler() {
    if (handler != null) return handler;
    return (thread, thrown) -> {
      System.err.print("Exception in thread \"" + thread.getName() + "\" ");
      thrown.printStackTrace();
    };
  }

  public String toString() { return "Thread[" + threadName + "," + priority + "," + (state == State.TERMINATED ? "" : "main") + "]"; }

  final Map<ThreadLocal<?>, Object> locals() { return locals != null ? locals : (locals = new IdentityHashMap<ThreadLocal<?>, Object>()); }

  public enum State { NEW, RUNNABLE, BLOCKED, WAITING, TIMED_WAITING, TERMINATED }

  @Reads
  public interface UncaughtExceptionHandler {
    void uncaughtException(Thread thread, Throwable thrown);
  }
}
