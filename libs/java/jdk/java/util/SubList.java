package java.util;

/** A window on a list. Its own `modCount` is the one that it expects the list to have. */
final class SubList<E> extends AbstractList<E> {
  private final AbstractList<E> list;
  private final int offset;
  private int size;

  SubList(AbstractList<E> list, int offset, int size) {
    this.list = list;
    this.offset = offset;
    this.size = size;
    modCount = list.modCount;
  }

  public int size() {
    if (modCount != list.modCount) throw new ConcurrentModificationException();
    return size;
  }

  public E get(int index) { return list.get(offset + Objects.checkIndex(index, size())); }
  public E set(int index, E element) { return list.set(offset + Objects.checkIndex(index, size()), element); }

  public void add(int index, E element) {
    checkPosition(index);
    list.add(offset + index, element);
    resized(1);
  }

  public E remove(int index) {
    E removed = list.remove(offset + Objects.checkIndex(index, size()));
    resized(-1);
    return removed;
  }

  protected void removeRange(int from, int to) {
    list.removeRange(offset + from, offset + to);
    resized(from - to);
  }

  private void resized(int change) {
    size += change;
    modCount = list.modCount;
  }
}
