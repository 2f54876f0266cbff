package java.util;

import java.io.Serializable;
import java.util.function.Predicate;

/** The storage of ArrayList and Vector: an array that is exactly as long as the list. */
abstract class GrowableList<E> extends AbstractList<E> implements RandomAccess, Cloneable, Serializable {
  Object[] elementData = new Object[0];

  public int size() { return elementData.length; }
  public Object[] toArray() { return JsArrays.copy(elementData); }
  @Reads public void ensureCapacity(int capacity) {}
  @Reads public void trimToSize() {}

  public E get(int index) {
    if (index < 0 || index >= elementData.length) throw noElementAt(index);
    return (E) elementData[index];
  }

  public E set(int index, E element) {
    if (index < 0 || index >= elementData.length) throw noElementAt(index);
    E old = (E) elementData[index];
    elementData[index] = element;
    return old;
  }

  public boolean add(E element) {
    modCount++;
    JsArrays.push(elementData, element);
    return true;
  }

  public void add(int index, E element) {
    checkPosition(index);
    modCount++;
    JsArrays.insert(elementData, index, element);
  }

  // A subclass that overrides `add` does not see the elements of `addAll`.
  public boolean addAll(Collection<? extends E> elements) {
    Object[] added = elements.toArray();
    modCount++;
    for (Object element : added) JsArrays.push(elementData, element);
    return added.length > 0;
  }

  public E remove(int index) {
    if (index < 0 || index >= elementData.length) throw noElementAt(index);
    modCount++;
    if (index == elementData.length - 1) return (E) JsArrays.pop(elementData);
    E removed = (E) elementData[index];
    JsArrays.remove(elementData, index, 1);
    return removed;
  }

  public boolean removeIf(Predicate<? super E> filter) {
    Object[] kept = new Object[0];
    for (E element : this) {
      if (!filter.test(element)) JsArrays.push(kept, element);
    }
    if (kept.length == elementData.length) return false;
    modCount++;
    elementData = kept;
    return true;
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

  IndexOutOfBoundsException noElementAt(int index) { return Objects.outOfBounds(index, elementData.length); }
}
