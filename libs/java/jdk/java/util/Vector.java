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
  @Changes public void removeElementAt(int index) { super.remove(existing(index)); }
  @Changes public boolean removeElement(Object element) { return super.remove(element); }
  @Changes public void removeAllElements() { removeRange(0, size()); }
  public void add(int index, E element) { insertElementAt(element, index); }
  @Changes("$1") public void copyInto(Object[] target) { System.arraycopy(elementData, 0, target, 0, size()); }
  public Enumeration<E> elements() { return new Elements<E>(this); }

  @Changes public void insertElementAt(E element, int index) {
    if (index < 0 || index > size()) throw new ArrayIndexOutOfBoundsException(index + " > " + size());
    super.add(index, element);
  }

  public E firstElement() {
    if (isEmpty()) throw new NoSuchElementException();
    return elementAt(0);
  }

  public E lastElement() {
    if (isEmpty()) throw new NoSuchElementException();
    return elementAt(size() - 1);
  }

  public int indexOf(Object element, int from) {
    for (int i = from; i < size(); i++) {
      if (Objects.equals(element, elementAt(i))) return i;
    }
    return -1;
  }

  public ListIterator<E> listIterator(int index) {
    if (index < 0 || index > size()) throw new IndexOutOfBoundsException("Index: " + index);
    return super.listIterator(index);
  }

  @Changes public void setSize(int size) {
    if (size < 0) throw noElementAt(size);
    jjlab.Operations.reserve(size);
    while (size() < size) super.add(null);
    removeRange(size, size());
  }

  IndexOutOfBoundsException noElementAt(int index) {
    if (index >= 0) return new ArrayIndexOutOfBoundsException(index);
    return new ArrayIndexOutOfBoundsException("Index " + index + " out of bounds for length " + size());
  }

  private int existing(int index) {
    if (index >= size()) throw new ArrayIndexOutOfBoundsException(index + " >= " + size());
    return index;
  }

  /** Unlike an iterator, this tolerates changes to the vector. */
  private static final class Elements<E> implements Enumeration<E> {
    private final Vector<E> vector;
    private int position;

    Elements(Vector<E> vector) { this.vector = vector; }

    public boolean hasMoreElements() { return position < vector.size(); }

    public E nextElement() {
      if (!hasMoreElements()) throw new NoSuchElementException("Vector Enumeration");
      return vector.elementAt(position++);
    }
  }
}
