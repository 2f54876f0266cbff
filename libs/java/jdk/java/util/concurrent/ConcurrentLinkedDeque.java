package java.util.concurrent;

import java.util.Collection;
import java.util.Objects;

public class ConcurrentLinkedDeque<E> extends LinkedDeque<E> {
  public ConcurrentLinkedDeque() { super(Integer.MAX_VALUE); }
  public ConcurrentLinkedDeque(Collection<? extends E> elements) { super(elements); }

  public boolean remove(Object element) { return removeFirstOccurrence(element); }
  public boolean removeFirstOccurrence(Object element) { return super.removeFirstOccurrence(Objects.requireNonNull(element)); }
  public boolean removeLastOccurrence(Object element) { return removeNext(walk(false), Objects.requireNonNull(element)); }
}
