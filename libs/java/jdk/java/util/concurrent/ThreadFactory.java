package java.util.concurrent;

@Reads
public interface ThreadFactory {
  Thread newThread(Runnable task);
}
