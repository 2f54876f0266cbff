package java.util.concurrent;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedList;
import java.util.List;
import java.util.Objects;
import jjlab.Threads;

/** Runs a task at once on one of its threads. If a task submits another while they are all busy, that waits its turn. */
final class Pool implements ExecutorService {
  private final int least;
  private final int most;
  private final ThreadFactory factory;
  private final LinkedList<Thread> idle = new LinkedList<Thread>();
  private final LinkedList<Runnable> waiting = new LinkedList<Runnable>();
  private int busyCount;
  private boolean isShutdown;

  Pool(int least, int most, ThreadFactory factory) {
    this.least = least;
    this.most = most;
    this.factory = Objects.requireNonNull(factory);
  }

  public void execute(Runnable task) {
    Objects.requireNonNull(task);
    if (isShutdown) throw new RejectedExecutionException("Task " + task + " rejected from " + this);
    waiting.add(task);
    while (!waiting.isEmpty() && busyCount < most) {
      Runnable next = waiting.remove();
      Thread thread = idle.isEmpty() || idle.size() + busyCount < least ? factory.newThread(next) : idle.remove();
      busyCount++;
      Threads.run(thread, next);
      busyCount--;
      thread.isInterrupted = false;
      idle.add(thread);
    }
  }

  public <T> Future<T> submit(Callable<T> task) {
    FutureTask<T> future = new FutureTask<T>(task);
    execute(future);
    return future;
  }

  public <T> Future<T> submit(Runnable task, T result) { return submit(Executors.<T>callable(task, result)); }
  public Future<?> submit(Runnable task) { return submit(Executors.callable(task)); }
  public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks, long timeout, TimeUnit unit) { return invokeAll(tasks); }

  public <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks) {
    List<Future<T>> futures = new ArrayList<Future<T>>();
    for (Callable<T> task : tasks) futures.add(submit(task));
    for (Future<T> future : futures) Threads.await("ExecutorService.invokeAll", future.isDone());
    return futures;
  }

  public <T> T invokeAny(Collection<? extends Callable<T>> tasks) {
    Exception failure = new IllegalArgumentException();
    for (Callable<T> task : tasks) {
      try {
        return submit(task).get();
      } catch (ExecutionException failed) {
        failure = failed;
      }
    }
    throw failure;
  }

  public void shutdown() { isShutdown = true; }

  public List<Runnable> shutdownNow() {
    List<Runnable> dropped = new ArrayList<Runnable>(waiting);
    waiting.clear();
    shutdown();
    return dropped;
  }

  public boolean awaitTermination(long timeout, TimeUnit unit) {
    return Threads.await("ExecutorService.awaitTermination", isTerminated(), timeout, unit);
  }

  public boolean isShutdown() { return isShutdown; }
  public boolean isTerminated() { return isShutdown && busyCount == 0; }
}
