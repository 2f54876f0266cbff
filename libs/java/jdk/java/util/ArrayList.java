package java.util;

import java.util.function.Predicate;

public class ArrayList<E> extends GrowableList<E> implements List<E> {
  public ArrayList() {}
  public ArrayList(Collection<? extends E> elements) { elementData = elements.toArray(); }

  public ArrayList(int capacity) {
    if (capacity < 0) throw new IllegalArgumentException("Illegal Capacity: " + capacity);
  }

  public void clear() { super.removeRange(0, elementData.length); }
  public boolean addAll(int index, Collection<? extends E> elements) { return insertAll(checkPosition(index), elements); }
  public boolean removeAll(Collection<?> elements) { return sweep(0, elementData.length, elements, true); }
  public boolean retainAll(Collection<?> elements) { return sweep(0, elementData.length, elements, false); }
  public List<E> subList(int from, int to) { return new ArraySubList<E>(this, null, from, checkSpan(from, to, size())); }

  public void add(int index, E element) {
    JsArrays.insert(elementData, checkPosition(index), element);
    modCount++;
  }

  public boolean remove(Object element) {
    int index = indexFrom(element, 0);
    if (index >= 0) super.remove(index);
    return index >= 0;
  }

  IndexOutOfBoundsException noElementAt(int index) { return Objects.outOfBounds(index, elementData.length); }

  /** Removes the members of `elements`, or the others. What was found before an exception goes all the same. */
  final boolean sweep(int from, int to, Collection<?> elements, boolean isMember) {
    Predicate<Object> goes = membership(elements, isMember);
    int kept = from;
    int next = from;
    try {
      for (; next < to; next++) {
        if (!goes.test(elementData[next])) elementData[kept++] = elementData[next];
      }
    } finally {
      if (kept < next) super.removeRange(kept, next);
    }
    return kept < next;
  }
}
