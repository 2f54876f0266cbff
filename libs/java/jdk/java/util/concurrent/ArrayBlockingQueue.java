package java.util.concurrent;

public class ArrayBlockingQueue<E> extends LinkedQueue<E> implements BlockingQueue<E> {
  public ArrayBlockingQueue(int capacity) { super(capacity); }
  public ArrayBlockingQueue(int capacity, boolean isFair) { super(capacity); }

  public int remainingCapacity() { return capacity - size(); }
}
