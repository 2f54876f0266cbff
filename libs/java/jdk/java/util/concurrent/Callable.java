package java.util.concurrent;

@Reads
public interface Callable<V> {
  V call();
}
