package java.util;

import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Passes every call on to another collection, but is equal only to itself. */
class WrappedCollection<E> extends AbstractCollection<E> {
  final Collection<E> source;

  WrappedCollection(Collection<? extends E> source) { this.source = (Collection<E>) Objects.requireNonNull(source); }

  public int size() { return source.size(); }
  public boolean contains(Object element) { return source.contains(element); }
  public boolean containsAll(Collection<?> elements) { return source.containsAll(elements); }
  public Iterator<E> iterator() { return source.iterator(); }
  public void forEach(Consumer<? super E> action) { source.forEach(action); }
  public Stream<E> stream() { return source.stream(); }
  public String toString() { return source.toString(); }
  public boolean add(E element) { return source.add(element); }
  public boolean addAll(Collection<? extends E> elements) { return source.addAll(elements); }
  public boolean remove(Object element) { return source.remove(element); }
  public boolean removeAll(Collection<?> elements) { return source.removeAll(elements); }
  public boolean retainAll(Collection<?> elements) { return source.retainAll(elements); }
  public boolean removeIf(Predicate<? super E> filter) { return source.removeIf(filter); }
  public void clear() { source.clear(); }
}
