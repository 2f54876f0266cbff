package java.util;

import java.io.Serializable;
import java.util.function.Predicate;

/** The sets of `emptySet` and `singleton`. */
final class TinySet<E> extends AbstractSet<E> implements Serializable {
  private final List<E> elements;

  TinySet(List<E> elements) { this.elements = elements; }

  public int size() { return elements.size(); }
  public Iterator<E> iterator() { return elements.iterator(); }
  public boolean removeIf(Predicate<? super E> filter) { return elements.removeIf(filter); }
}
