package java.util;

/** A window on a list. Its own `modCount` is the one that it expects the list to have. */
class SubList<E> extends AbstractList<E> {
  final AbstractList<E> root;
  // The window that this one was cut from, if any.
  private final SubList<E> outer;
  final int offset;
  int size;

  SubList(AbstractList<E> root, SubList<E> outer, int offset, int size) {
    this.root = root;
    this.outer = outer;
    this.offset = offset;
    this.size = size;
    modCount = outer == null ? root.modCount : outer.modCount;
  }

  public int size() { return inRoot(size) - offset; }
  public E get(int index) { return root.get(inRoot(Objects.checkIndex(index, size))); }
  public boolean addAll(Collection<? extends E> elements) { return addAll(size, elements); }
  public Iterator<E> iterator() { return listIterator(0); }
  public List<E> subList(int from, int to) { return new SubList<E>(root, this, offset + from, checkSpan(from, to, size)); }

  /** To a CopyOnWriteArrayList this is a change too. */
  public E set(int index, E element) {
    E old = root.set(inRoot(Objects.checkIndex(index, size)), element);
    resized(0);
    return old;
  }

  public void add(int index, E element) {
    root.add(inRoot(checkPosition(index)), element);
    resized(1);
  }

  public boolean addAll(int index, Collection<? extends E> elements) {
    checkPosition(index);
    int count = elements.size();
    if (count == 0) return false;
    root.addAll(inRoot(index), elements);
    resized(count);
    return true;
  }

  public E remove(int index) {
    E removed = root.remove(inRoot(Objects.checkIndex(index, size)));
    resized(-1);
    return removed;
  }

  public ListIterator<E> listIterator(int index) {
    inRoot(0);
    return new Cursor<E>(this, root.listIterator(offset + checkPosition(index)));
  }

  protected void removeRange(int from, int to) {
    root.removeRange(inRoot(from), inRoot(to));
    resized(from - to);
  }

  int checkPosition(int index) {
    if (index < 0 || index > size) throw outOfBounds(index, size);
    return index;
  }

  final int inRoot(int index) {
    root.checkVersion(modCount);
    return offset + index;
  }

  final void resized(int change) {
    size += change;
    modCount = root.modCount;
    if (outer != null) outer.resized(change);
  }

  private static final class Cursor<E> implements ListIterator<E> {
    private final SubList<E> window;
    private final ListIterator<E> inner;

    Cursor(SubList<E> window, ListIterator<E> inner) {
      this.window = window;
      this.inner = inner;
    }

    public boolean hasNext() { return nextIndex() < window.size; }
    public boolean hasPrevious() { return nextIndex() > 0; }
    public int nextIndex() { return inner.nextIndex() - window.offset; }
    public int previousIndex() { return nextIndex() - 1; }
    public void set(E element) { inner.set(element); }

    public E next() {
      if (!hasNext()) throw new NoSuchElementException();
      return inner.next();
    }

    public E previous() {
      if (!hasPrevious()) throw new NoSuchElementException();
      return inner.previous();
    }

    public void remove() {
      inner.remove();
      window.resized(-1);
    }

    public void add(E element) {
      inner.add(element);
      window.resized(1);
    }
  }
}
