package java.util;

import java.io.Serializable;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The storage of ArrayList and Vector: an array that is exactly as long as the list. */
abstract class GrowableList<E> extends DirectList<E> implements RandomAccess, Cloneable, Serializable {
  Object[] elementData = new Object[0];

  abstract IndexOutOfBoundsException noElementAt(int index);

  public int size() { return elementData.length; }
  public Object[] toArray() { return JsArrays.copy(elementData); }
  @Reads public void ensureCapacity(int capacity) {}
  @Changes public void trimToSize() { modCount++; }
  public boolean addAll(Collection<? extends E> elements) { return insertAll(elementData.length, elements); }
  public boolean removeIf(Predicate<? super E> filter) { return removeBetween(0, elementData.length, filter); }

  public E get(int index) {
    if (index < 0 || index >= elementData.length) throw noElementAt(index);
    return (E) elementData[index];
  }

  public E set(int index, E element) {
    if (index < 0 || index >= elementData.length) throw noElementAt(index);
    return storeAt(index, element);
  }

  public boolean add(E element) {
    modCount++;
    JsArrays.push(elementData, element);
    return true;
  }

  public E remove(int index) {
    if (index < 0 || index >= elementData.length) throw noElementAt(index);
    modCount++;
    if (index == elementData.length - 1) return (E) JsArrays.pop(elementData);
    E removed = (E) elementData[index];
    JsArrays.remove(elementData, index, 1);
    return removed;
  }

  public void replaceAll(UnaryOperator<E> operator) {
    replaceBetween(0, elementData.length, operator);
    modCount++;
  }

  public void sort(Comparator<? super E> order) {
    int version = modCount;
    Arrays.sort((E[]) elementData, order);
    checkVersion(version);
    modCount++;
  }

  @Reads public Object clone() {
    GrowableList<E> copy = (GrowableList<E>) super.clone();
    copy.elementData = JsArrays.copy(elementData);
    return copy;
  }

  protected void removeRange(int from, int to) {
    modCount++;
    JsArrays.remove(elementData, from, to - from);
  }

  final E storedAt(int index) { return (E) elementData[index]; }
  final int storedCount() { return elementData.length; }

  final E storeAt(int index, E element) {
    E old = (E) elementData[index];
    elementData[index] = element;
    return old;
  }

  final boolean insertAll(int index, Collection<? extends E> elements) {
    Object[] added = elements.toArray();
    modCount++;
    int end = elementData.length;
    for (Object element : added) JsArrays.push(elementData, element);
    if (index < end) {
      for (int i = end - 1; i >= index; i--) elementData[i + added.length] = elementData[i];
      for (int i = 0; i < added.length; i++) elementData[index + i] = added[i];
    }
    return added.length > 0;
  }

  /** Nothing goes unless the filter has passed over all. */
  final boolean removeBetween(int from, int to, Predicate<? super E> filter) {
    Objects.requireNonNull(filter);
    int version = modCount;
    Object[] kept = new Object[0];
    for (int i = from; i < to; i++) {
      if (!filter.test(storedAt(i))) JsArrays.push(kept, elementData[i]);
      checkVersion(version);
    }
    if (kept.length == to - from) return false;
    for (int i = 0; i < kept.length; i++) elementData[from + i] = kept[i];
    JsArrays.remove(elementData, from + kept.length, to - from - kept.length);
    modCount++;
    return true;
  }

  final void replaceBetween(int from, int to, UnaryOperator<E> operator) {
    Objects.requireNonNull(operator);
    int version = modCount;
    for (int i = from; i < to && i < elementData.length; i++) {
      E replacement = operator.apply(storedAt(i));
      checkVersion(version);
      elementData[i] = replacement;
    }
  }
}
