package java.util.concurrent;

import java.util.Collection;

public class LinkedBlockingDeque<E> extends LinkedDeque<E> implements BlockingDeque<E> {
  public LinkedBlockingDeque() { super(Integer.MAX_VALUE); }
  public LinkedBlockingDeque(int capacity) { super(capacity); }
  public LinkedBlockingDeque(Collection<? extends E> elements) { super(elements); }

  public int remainingCapacity() { return capacity - size(); }
}
