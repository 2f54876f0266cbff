package java.util;

final class ListCursor<E> implements ListIterator<E> {
  private final AbstractList<E> list;
  private int position;
  private int lastReturned = -1;
  private int expectedModCount;

  ListCursor(AbstractList<E> list, int position) {
    this.list = list;
    this.position = position;
    expectedModCount = list.modCount;
  }

  public boolean hasNext() { return position != list.size(); }
  public boolean hasPrevious() { return position != 0; }
  public int nextIndex() { return position; }
  public int previousIndex() { return position - 1; }

  public E next() {
    checkUnchanged();
    if (position >= list.size()) throw new NoSuchElementException();
    lastReturned = position++;
    return list.get(lastReturned);
  }

  public E previous() {
    checkUnchanged();
    if (position == 0) throw new NoSuchElementException();
    lastReturned = --position;
    return list.get(lastReturned);
  }

  public void set(E element) {
    if (lastReturned < 0) throw new IllegalStateException();
    checkUnchanged();
    list.set(lastReturned, element);
  }

  public void remove() {
    if (lastReturned < 0) throw new IllegalStateException();
    checkUnchanged();
    list.remove(lastReturned);
    resumeAt(lastReturned);
  }

  public void add(E element) {
    checkUnchanged();
    list.add(position, element);
    resumeAt(position + 1);
  }

  private void resumeAt(int index) {
    position = index;
    lastReturned = -1;
    expectedModCount = list.modCount;
  }

  private void checkUnchanged() {
    if (list.modCount != expectedModCount) throw new ConcurrentModificationException();
  }
}
