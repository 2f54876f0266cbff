package java.util;

public class ArrayList<E> extends GrowableList<E> implements List<E> {
  public ArrayList() {}
  public ArrayList(Collection<? extends E> elements) { elementData = elements.toArray(); }

  public ArrayList(int capacity) {
    if (capacity < 0) throw new IllegalArgumentException("Illegal Capacity: " + capacity);
  }
}
