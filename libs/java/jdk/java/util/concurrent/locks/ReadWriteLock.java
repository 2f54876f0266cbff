package java.util.concurrent.locks;

@Reads
public interface ReadWriteLock {
  Lock readLock();
  Lock writeLock();
}
