package java.util;

/** Walks a list by index. */
class ListCursor<E> implements ListIterator<E> {
  final AbstractList<E> list;
  int position;
  int lastReturned = -1;
  private int expectedVersion;

  ListCursor(AbstractList<E> list, int position) {
    this.list = list;
    this.position = position;
    expectedVersion = list.modCount;
  }

  public boolean hasNext() { return position != list.size(); }
  public boolean hasPrevious() { return position != 0; }
  public int nextIndex() { return position; }
  public int previousIndex() { return position - 1; }

  public E next() {
    E element = fetch(position);
    lastReturned = position++;
    return element;
  }

  public E previous() {
    E element = fetch(position - 1);
    lastReturned = --position;
    return element;
  }

  public void set(E element) {
    checkReturned();
    list.set(lastReturned, element);
    expectedVersion = list.modCount;
  }

  public void remove() {
    checkReturned();
    list.remove(lastReturned);
    resumeAt(lastReturned);
  }

  public void add(E element) {
    checkUnchanged();
    list.add(position, element);
    resumeAt(position + 1);
  }

  E fetch(int index) {
    checkUnchanged();
    try {
      return list.get(index);
    } catch (IndexOutOfBoundsException pastTheEnd) {
      throw new NoSuchElementException(pastTheEnd);
    }
  }

  final void resumeAt(int index) {
    position = index;
    lastReturned = -1;
    expectedVersion = list.modCount;
  }

  final void checkReturned() {
    if (lastReturned < 0) throw new IllegalStateException();
    checkUnchanged();
  }

  final boolean isUnchanged() { return list.modCount == expectedVersion; }
  final void checkUnchanged() { list.checkVersion(expectedVersion); }
}
