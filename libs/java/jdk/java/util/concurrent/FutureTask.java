package java.util.concurrent;

import java.util.Objects;
import jjlab.Threads;

public class FutureTask<V> implements Runnable, Future<V> {
  private final Callable<V> task;
  private V result;
  private Throwable failure;
  private boolean isDone;
  private boolean isCancelled;

  public FutureTask(Callable<V> task) { this.task = Objects.requireNonNull(task); }
  public FutureTask(Runnable task, V result) { this(Executors.<V>callable(task, result)); }

  @Changes public void run() {
    if (isDone) return;
    try {
      result = task.call();
    } catch (Threads.Stuck stuck) {
      throw stuck;
    } catch (Throwable thrown) {
      failure = thrown;
    }
    finish();
  }

  public V get() {
    if (!isDone) Threads.await("Future.get", false);
    if (isCancelled) throw new CancellationException();
    if (failure != null) throw new ExecutionException(failure);
    return result;
  }

  public V get(long timeout, TimeUnit unit) {
    Objects.requireNonNull(unit);
    if (!isDone && !Threads.await("Future.get", false, timeout, unit)) throw new TimeoutException();
    return get();
  }

  public boolean isDone() { return isDone; }
  public boolean isCancelled() { return isCancelled; }

  public boolean cancel(boolean mayInterrupt) {
    if (isDone) return false;
    isCancelled = true;
    finish();
    return true;
  }

  protected void done() {}

  private void finish() {
    if (isDone) return;
    isDone = true;
    done();
  }
}
