package java.util;

import java.io.Serializable;

/** A set that is the keys of a map of its own. */
class MapSet<E> extends MapKeys<E, Object> implements Cloneable, Serializable {
  MapSet(Map<E, Object> map) { super(map); }

  public boolean add(E element) { return map.put(element, Boolean.TRUE) == null; }
}
