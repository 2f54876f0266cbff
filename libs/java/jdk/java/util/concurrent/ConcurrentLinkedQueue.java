package java.util.concurrent;

import java.util.Collection;
import java.util.List;

public class ConcurrentLinkedQueue<E> extends LinkedQueue<E> {
  public ConcurrentLinkedQueue() { super(Integer.MAX_VALUE); }
  public ConcurrentLinkedQueue(Collection<? extends E> elements) { super(elements); }

  public boolean addAll(Collection<? extends E> elements) { return super.addAll(elements == this ? elements : List.<E>copyOf(elements)); }
}
