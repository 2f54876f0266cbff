package java.util;

@Reads
public class Vector<E> extends GrowableList<E> implements List<E> {
  public Vector() {}
  public Vector(int capacity) { this(capacity, 0); }
  public Vector(Collection<? extends E> elements) { elementData = elements.toArray(); }

  public Vector(int capacity, int increment) {
    if (capacity < 0) throw new IllegalArgumentException("Illegal Capacity: " + capacity);
  }

  @Changes public void addElement(E element) { super.add(element); }
  public E elementAt(int index) { return super.get(existing(index)); }
  @Changes public void setElementAt(E element, int index) { super.set(existing(index), element); }
  @Changes public void removeAllElements() { super.removeRange(0, size()); }
  public void clear() { removeAllElements(); }
  public void add(int index, E element) { insertElementAt(element, index); }
  public boolean remove(Object element) { return removeElement(element); }
  public boolean removeAll(Collection<?> elements) { return removeBetween(0, size(), membership(elements, true)); }
  public boolean retainAll(Collection<?> elements) { return removeBetween(0, size(), membership(elements, false)); }
  public int indexOf(Object element, int from) { return indexFrom(element, from < 0 ? existing(from) : from); }
  public E firstElement() { return cursorAt(0).next(); }
  public E lastElement() { return cursorAt(size()).previous(); }
  @Changes("$1") public void copyInto(Object[] target) { System.arraycopy(elementData, 0, target, 0, size()); }

  @Changes public void removeElementAt(int index) {
    if (index < 0) throw new ArrayIndexOutOfBoundsException(index);
    super.remove(existing(index));
  }

  @Changes public boolean removeElement(Object element) {
    modCount++;
    int index = indexOf(element);
    if (index >= 0) removeElementAt(index);
    return index >= 0;
  }

  public E remove(int index) {
    modCount++;
    return super.remove(index);
  }

  @Changes public void insertElementAt(E element, int index) {
    if (index > size()) throw new ArrayIndexOutOfBoundsException(index + " > " + size());
    modCount++;
    if (index < 0) throw noElementAt(index);
    JsArrays.insert(elementData, index, element);
  }

  public boolean addAll(int index, Collection<? extends E> elements) {
    if (index < 0 || index > size()) throw new ArrayIndexOutOfBoundsException(index);
    return insertAll(index, elements);
  }

  @Changes public void setSize(int size) {
    modCount++;
    if (size < 0) throw noElementAt(size);
    jjlab.Operations.reserve(size);
    while (size() < size) super.add(null);
    super.removeRange(size, size());
  }

  /** Unlike an iterator, it tolerates changes to the vector. */
  public Enumeration<E> elements() {
    return new Enumeration<E>() {
      private int position;

      public boolean hasMoreElements() { return position < storedCount(); }

      public E nextElement() {
        if (!hasMoreElements()) throw new NoSuchElementException("Vector Enumeration");
        return storedAt(position++);
      }
    };
  }

  int checkPosition(int index) {
    if (index < 0 || index > size()) throw new IndexOutOfBoundsException("Index: " + index);
    return index;
  }

  IndexOutOfBoundsException noElementAt(int index) {
    return index >= 0 ? new ArrayIndexOutOfBoundsException(index) : FixedList.pastArray(index, size());
  }

  private int existing(int index) {
    if (index < 0) throw noElementAt(index);
    if (index >= size()) throw new ArrayIndexOutOfBoundsException(index + " >= " + size());
    return index;
  }
}
