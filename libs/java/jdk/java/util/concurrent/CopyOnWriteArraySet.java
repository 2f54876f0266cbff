package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.function.Predicate;
import java.util.stream.Stream;

public class CopyOnWriteArraySet<E> extends AbstractSet<E> implements Serializable {
  private final CopyOnWriteArrayList<E> items = new CopyOnWriteArrayList<E>();

  public CopyOnWriteArraySet() {}
  public CopyOnWriteArraySet(Collection<? extends E> elements) { items.addAllAbsent(elements); }

  public int size() { return items.size(); }
  public Iterator<E> iterator() { return items.iterator(); }
  public boolean add(E element) { return items.addIfAbsent(element); }
  public boolean addAll(Collection<? extends E> elements) { return items.addAllAbsent(elements) > 0; }
  public boolean remove(Object element) { return items.remove(element); }
  public boolean removeAll(Collection<?> elements) { return items.removeAll(elements); }
  public boolean retainAll(Collection<?> elements) { return items.retainAll(elements); }
  public boolean removeIf(Predicate<? super E> filter) { return items.removeIf(filter); }
  public void clear() { items.clear(); }

  public Stream<E> stream() { return items.stream(); }
}
