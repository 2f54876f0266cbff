package java.util.concurrent;

import java.util.Collection;
import java.util.List;

@Changes @Prints
public interface ExecutorService extends Executor {
  <T> Future<T> submit(Callable<T> task);
  <T> Future<T> submit(Runnable task, T result);
  Future<?> submit(Runnable task);
  <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks);
  <T> List<Future<T>> invokeAll(Collection<? extends Callable<T>> tasks, long timeout, TimeUnit unit);
  <T> T invokeAny(Collection<? extends Callable<T>> tasks);
  void shutdown();
  List<Runnable> shutdownNow();
  boolean awaitTermination(long timeout, TimeUnit unit);
  @Reads boolean isShutdown();
  @Reads boolean isTerminated();
}
