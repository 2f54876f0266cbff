package java.util;

import java.io.Serializable;

final class ReverseOrder<T> implements Comparator<T>, Serializable {
  static final Comparator<Object> NATURAL = new Natural();
  static final Comparator<Object> OF_NATURAL = new ReverseOrder<Object>(NATURAL);

  private final Comparator<T> order;

  private ReverseOrder(Comparator<T> order) { this.order = order; }

  static <T> Comparator<T> of(Comparator<T> order) {
    if (order == null || order == NATURAL) return (Comparator<T>) OF_NATURAL;
    return order instanceof ReverseOrder ? ((ReverseOrder<T>) order).order : new ReverseOrder<T>(order);
  }

  public int compare(T a, T b) { return order.compare(b, a); }
  public boolean equals(Object other) { return other instanceof ReverseOrder && order.equals(((ReverseOrder<?>) other).order); }
  public int hashCode() { return ~order.hashCode(); }

  private static final class Natural implements Comparator<Object>, Serializable {
    public int compare(Object a, Object b) { return Arrays.compareBy(null, a, b); }
  }
}
