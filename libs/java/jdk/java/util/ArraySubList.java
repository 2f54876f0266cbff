package java.util;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A window on an ArrayList, which works on that one's array. */
final class ArraySubList<E> extends SubList<E> implements RandomAccess {
  private final ArrayList<E> array;

  ArraySubList(ArrayList<E> array, SubList<E> outer, int offset, int size) {
    super(array, outer, offset, size);
    this.array = array;
  }

  public E get(int index) { return array.storedAt(inRoot(Objects.checkIndex(index, size))); }
  public E set(int index, E element) { return array.storeAt(inRoot(Objects.checkIndex(index, size)), element); }
  public void replaceAll(UnaryOperator<E> operator) { array.replaceBetween(offset, offset + size, operator); }
  public List<E> subList(int from, int to) { return new ArraySubList<E>(array, this, offset + from, checkSpan(from, to, size)); }
  public boolean removeAll(Collection<?> elements) { return shrink(() -> array.sweep(offset, offset + size, elements, true)); }
  public boolean retainAll(Collection<?> elements) { return shrink(() -> array.sweep(offset, offset + size, elements, false)); }
  public boolean removeIf(Predicate<? super E> filter) { return shrink(() -> array.removeBetween(offset, offset + size, filter)); }

  public void forEach(Consumer<? super E> action) {
    super.forEach(action);
    inRoot(0);
  }

  private boolean shrink(BooleanSupplier removal) {
    inRoot(0);
    int before = array.storedCount();
    if (!removal.getAsBoolean()) return false;
    resized(array.storedCount() - before);
    return true;
  }
}
