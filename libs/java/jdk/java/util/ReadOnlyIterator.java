package java.util;

import java.util.function.Consumer;

class ReadOnlyIterator<E> implements Iterator<E> {
  private final Iterator<? extends E> source;

  ReadOnlyIterator(Iterator<? extends E> source) { this.source = source; }

  public boolean hasNext() { return source.hasNext(); }
  public E next() { return source.next(); }
  public void forEachRemaining(Consumer<? super E> action) { source.forEachRemaining(action); }
  public void remove() { throw new UnsupportedOperationException(); }
}
