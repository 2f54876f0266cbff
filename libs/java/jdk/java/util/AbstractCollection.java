package java.util;

import java.util.function.Predicate;

public abstract class AbstractCollection<E> implements Collection<E> {
  public abstract Iterator<E> iterator();
  public abstract int size();
  public boolean isEmpty() { return size() == 0; }
  public boolean add(E element) { throw new UnsupportedOperationException(); }
  public boolean remove(Object element) { return removeNext(iterator(), element); }
  public boolean removeAll(Collection<?> elements) { return removeEach(this, membership(elements, true)); }
  public boolean retainAll(Collection<?> elements) { return removeEach(this, membership(elements, false)); }

  public void clear() {
    for (Iterator<E> each = iterator(); each.hasNext(); each.remove()) each.next();
  }

  public boolean contains(Object wanted) {
    for (E element : this) {
      if (Objects.equals(wanted, element)) return true;
    }
    return false;
  }

  public boolean containsAll(Collection<?> elements) { return containsEach(this, elements); }

  public boolean addAll(Collection<? extends E> elements) {
    boolean changed = false;
    for (E element : elements) {
      if (add(element)) changed = true;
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
    if (target.length < elements.length) target = Arrays.copyOf(target, elements.length);
    System.arraycopy(elements, 0, target, 0, elements.length);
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

  static <E> boolean removeEach(Collection<E> elements, Predicate<? super E> filter) {
    Objects.requireNonNull(filter);
    boolean changed = false;
    for (Iterator<E> each = elements.iterator(); each.hasNext(); ) {
      if (!filter.test(each.next())) continue;
      each.remove();
      changed = true;
    }
    return changed;
  }

  static Predicate<Object> membership(Collection<?> elements, boolean isMember) {
    Objects.requireNonNull(elements);
    return element -> elements.contains(element) == isMember;
  }

  static boolean containsEach(Collection<?> whole, Collection<?> elements) {
    for (Object element : elements) {
      if (!whole.contains(element)) return false;
    }
    return true;
  }
}
