package java.util;

/** The lists of `List.of`, which refuse even to look for null, and of `Stream.toList`, which do not. */
final class ImmutableList<E> extends UnmodifiableList<E> implements RandomAccess {
  private final boolean isWindow;
  private final boolean takesNull;

  private ImmutableList(List<E> elements, boolean isWindow, boolean takesNull) {
    super(elements);
    this.isWindow = isWindow;
    this.takesNull = takesNull;
  }

  static <E> List<E> withNulls(List<E> elements) { return new ImmutableList<E>(elements, false, true); }

  static <E> List<E> copying(Collection<? extends E> elements) {
    if (elements instanceof ImmutableList && ((ImmutableList<?>) elements).isPlain()) return (List<E>) elements;
    List<E> copy = new ArrayList<E>();
    for (E element : elements) copy.add(Objects.requireNonNull(element));
    return new ImmutableList<E>(copy, false, false);
  }

  public boolean contains(Object element) { return indexOf(element) >= 0; }
  public boolean containsAll(Collection<?> elements) { return containsEach(this, elements); }
  public int indexOf(Object element) { return list.indexOf(sought(element)); }
  public int lastIndexOf(Object element) { return list.lastIndexOf(sought(element)); }
  public List<E> subList(int from, int to) { return new ImmutableList<E>(list.subList(from, to), true, takesNull); }

  public E get(int index) {
    if (isWindow || index >= 0 && index < size()) return list.get(index);
    throw !takesNull && (size() == 1 || size() == 2) ? outOfBounds(index) : FixedList.pastArray(index, size());
  }

  public ListIterator<E> listIterator(int index) {
    if (index < 0 || index > size()) throw outOfBounds(index);
    return super.listIterator(index);
  }

  private boolean isPlain() { return !isWindow && !takesNull; }
  private Object sought(Object element) { return takesNull ? element : Objects.requireNonNull(element); }

  private IndexOutOfBoundsException outOfBounds(int index) {
    return new IndexOutOfBoundsException("Index: " + index + " Size: " + size());
  }
}
