package java.util;

import java.util.function.Function;

class MappedIterator<S, E> implements Iterator<E> {
  private final Iterator<? extends S> source;
  private final Function<S, E> function;

  MappedIterator(Iterator<? extends S> source, Function<S, E> function) {
    this.source = source;
    this.function = function;
  }

  public boolean hasNext() { return source.hasNext(); }
  public E next() { return function.apply(source.next()); }
  public void remove() { source.remove(); }
}
