package java.util.concurrent;

import java.util.Objects;

@Reads @PerRun
public class Executors {
  private static int poolCount;

  private Executors() {}

  public static ExecutorService newSingleThreadExecutor() { return newFixedThreadPool(1); }
  public static ExecutorService newSingleThreadExecutor(ThreadFactory factory) { return newFixedThreadPool(1, factory); }
  public static ExecutorService newFixedThreadPool(int count) { return newFixedThreadPool(count, defaultThreadFactory()); }
  public static ExecutorService newCachedThreadPool() { return newCachedThreadPool(defaultThreadFactory()); }
  public static ExecutorService newCachedThreadPool(ThreadFactory factory) { return new Pool(1, Integer.MAX_VALUE, factory); }

  public static ExecutorService newFixedThreadPool(int count, ThreadFactory factory) {
    if (count <= 0) throw new IllegalArgumentException();
    return new Pool(count, count, factory);
  }

  public static ThreadFactory defaultThreadFactory() {
    String prefix = "pool-" + ++poolCount + "-thread-";
    int[] made = {0};
    return task -> {
      Thread thread = new Thread(task, prefix + ++made[0]);
      thread.setDaemon(false);
      return thread;
    };
  }

  public static Callable<Object> callable(Runnable task) { return Executors.<Object>callable(task, null); }

  public static <T> Callable<T> callable(Runnable task, T result) {
    Objects.requireNonNull(task);
    return () -> {
      task.run();
      return result;
    };
  }
}
