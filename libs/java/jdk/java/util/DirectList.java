package java.util;

import java.util.function.Consumer;

/** A list that reads its own storage, so that a subclass which overrides `get` does not see it searching or iterating. */
abstract class DirectList<E> extends AbstractList<E> {
  abstract E storedAt(int index);
  abstract int storedCount();

  public int size() { return storedCount(); }
  public boolean contains(Object element) { return indexOf(element) >= 0; }
  public int indexOf(Object element) { return indexFrom(element, 0); }
  public Iterator<E> iterator() { return cursorAt(0); }
  public ListIterator<E> listIterator(int index) { return cursorAt(checkPosition(index)); }

  public int lastIndexOf(Object element) {
    int index = size() - 1;
    while (index >= 0 && !Objects.equals(element, storedAt(index))) index--;
    return index;
  }

  public void forEach(Consumer<? super E> action) { cursorAt(0).forEachRemaining(action); }
  ListCursor<E> cursorAt(int index) { return new Cursor<E>(this, index); }

  final int indexFrom(Object element, int from) {
    for (int i = from; i < size(); i++) {
      if (Objects.equals(element, storedAt(i))) return i;
    }
    return -1;
  }

  static class Cursor<E> extends ListCursor<E> {
    final DirectList<E> direct;

    Cursor(DirectList<E> list, int position) {
      super(list, position);
      direct = list;
    }

    public boolean hasNext() { return position != direct.storedCount(); }

    public void forEachRemaining(Consumer<? super E> action) {
      Objects.requireNonNull(action);
      int end = direct.storedCount();
      if (position >= end) return;
      int next = position;
      for (; next < end && isUnchanged(); next++) action.accept(direct.storedAt(next));
      position = next;
      lastReturned = next - 1;
      checkUnchanged();
    }

    E fetch(int index) {
      checkUnchanged();
      if (index < 0 || index >= direct.storedCount()) throw new NoSuchElementException();
      return direct.storedAt(index);
    }
  }
}
