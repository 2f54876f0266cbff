package java.util;

public abstract class AbstractCollection<E> implements Collection<E> {
  public abstract Iterator<E> iterator();
  public abstract int size();
  public boolean isEmpty() { return size() == 0; }
  public boolean add(E element) { throw new UnsupportedOperationException(); }
  public boolean remove(Object element) { return removeNext(iterator(), element); }
  public boolean removeAll(Collection<?> elements) { return removeIf(element -> elements.contains(element)); }
  public boolean retainAll(Collection<?> elements) { return removeIf(element -> !elements.contains(element)); }

  public void clear() {
    for (Iterator<E> each = iterator(); each.hasNext(); each.remove()) each.next();
  }

  public boolean contains(Object wanted) {
    for (E element : this) {
      if (Objects.equals(wanted, element)) return true;
    }
    return false;
  }

  public boolean containsAll(Collection<?> elements) {
    for (Object element : elements) {
      if (!contains(element)) return false;
    }
    return true;
  }

  public boolean addAll(Collection<? extends E> elements) {
    boolean changed = false;
    for (Object element : elements.toArray()) {
      if (add((E) element)) changed = true;
    }
    return changed;
  }

  public Object[] toArray() {
    Object[] array = new Object[0];
    for (E element : this) JsArrays.push(array, element);
    return array;
  }

  public <T> T[] toArray(T[] target) {
    T[] elements = (T[]) toArray();
    if (target.length < elements.length) return elements;
    for (int i = 0; i < elements.length; i++) target[i] = elements[i];
    if (target.length > elements.length) target[elements.length] = null;
    return target;
  }

  public String toString() {
    String text = "[";
    String separator = "";
    for (E element : this) {
      text += separator + (element == this ? "(this Collection)" : String.valueOf(element));
      separator = ", ";
    }
    return text + "]";
  }

  @Reads public Object toJSON() { return toArray(); }

  /** For JavaScript's for-of. */
  Object jj_iterate() { return iterate(toArray()); }

  @Js("$1.map($.unboxed).values()") private static native Object iterate(Object[] elements);

  static boolean removeNext(Iterator<?> each, Object element) {
    while (each.hasNext()) {
      if (Objects.equals(element, each.next())) {
        each.remove();
        return true;
      }
    }
    return false;
  }
}
