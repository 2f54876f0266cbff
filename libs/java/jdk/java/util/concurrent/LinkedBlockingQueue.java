package java.util.concurrent;

import java.util.Collection;

public class LinkedBlockingQueue<E> extends LinkedQueue<E> implements BlockingQueue<E> {
  public LinkedBlockingQueue() { super(Integer.MAX_VALUE); }
  public LinkedBlockingQueue(int capacity) { super(capacity); }
  public LinkedBlockingQueue(Collection<? extends E> elements) { super(elements); }

  public int remainingCapacity() { return capacity - size(); }
}
