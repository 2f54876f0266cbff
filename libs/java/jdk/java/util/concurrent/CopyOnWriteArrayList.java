package java.util.concurrent;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.FixedList;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.UnmodifiableList;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** It changes in place, and an iterator or a stream takes a copy. */
public class CopyOnWriteArrayList<E> extends AbstractList<E> implements RandomAccess, Cloneable, Serializable {
  private ArrayList<E> items = new ArrayList<E>();

  public CopyOnWriteArrayList() {}
  public CopyOnWriteArrayList(Collection<? extends E> elements) { items.addAll(elements); }
  public CopyOnWriteArrayList(E[] elements) { this(Arrays.asList(elements)); }

  public int size() { return items.size(); }
  public E get(int index) { return items.get(existing(index)); }
  public E set(int index, E element) {
    existing(index);
    return changed().set(index, element);
  }
  public boolean add(E element) { return changed().add(element); }
  public void add(int index, E element) { changed().add(index, element); }
  public boolean addAll(Collection<? extends E> elements) { return addAll(size(), elements); }
  public boolean addAll(int index, Collection<? extends E> elements) { return items.addAll(index, elements) && changed() != null; }
  public E remove(int index) { return changed().remove(existing(index)); }
  public boolean remove(Object element) { return items.contains(element) && changed().remove(element); }
  public boolean removeAll(Collection<?> elements) { return removeIf(membership(elements, true)); }
  public boolean retainAll(Collection<?> elements) { return removeIf(membership(elements, false)); }
  public boolean removeIf(Predicate<? super E> filter) { return items.removeIf(filter) && changed() != null; }
  public void replaceAll(UnaryOperator<E> operator) { rework(copy -> copy.replaceAll(operator)); }
  public void sort(Comparator<? super E> order) { rework(copy -> copy.sort(order)); }
  public void clear() { changed().clear(); }
  @Changes public boolean addIfAbsent(E element) { return !items.contains(element) && changed().add(element); }
  public Iterator<E> iterator() { return listIterator(0); }
  public Stream<E> stream() { return new ArrayList<E>(items).stream(); }
  @Reads public Object clone() { return new CopyOnWriteArrayList<E>(items); }

  public ListIterator<E> listIterator(int index) {
    List<E> copy = new ArrayList<E>(items);
    return new UnmodifiableList.Cursor<E>(copy.listIterator(index)) {
      public void forEachRemaining(Consumer<? super E> action) {
        List<E> rest = copy.subList(nextIndex(), copy.size());
        for (Objects.requireNonNull(action); hasNext(); next()) continue;
        rest.forEach(action);
      }
    };
  }

  @Changes public int addAllAbsent(Collection<? extends E> elements) {
    int before = size();
    for (Object element : elements.toArray()) addIfAbsent((E) element);
    return size() - before;
  }

  protected void removeRange(int from, int to) { changed().subList(from, to).clear(); }

  public List<E> subList(int from, int to) {
    if (from < 0 || from > to || to > size()) throw new IndexOutOfBoundsException();
    return super.subList(from, to);
  }

  private void rework(Consumer<List<E>> change) {
    ArrayList<E> copy = new ArrayList<E>(changed());
    change.accept(copy);
    items = copy;
  }

  private List<E> changed() {
    modCount++;
    return items;
  }

  private int existing(int index) {
    if (index < 0 || index >= items.size()) throw FixedList.pastArray(index, items.size());
    return index;
  }
}
