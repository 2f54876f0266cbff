package java.util.concurrent;

@Reads
public interface Future<V> {
  V get();
  V get(long timeout, TimeUnit unit);
  boolean isDone();
  boolean isCancelled();
  @Changes boolean cancel(boolean mayInterrupt);
}
