package java.util;

import java.util.function.Consumer;
import java.util.function.Predicate;

@Reads
public final class EnumSet<E extends Enum<E>> extends MapSet<E> implements Set<E> {
  private final Class<E> type;

  private EnumSet(Class<E> type) {
    super(new EnumMap<E, Object>(type));
    this.type = type;
  }

  public static <E extends Enum<E>> EnumSet<E> noneOf(Class<E> type) { return new EnumSet<E>(type); }
  public static <E extends Enum<E>> EnumSet<E> allOf(Class<E> type) { return matching(type, (E constant) -> true); }

  public static <E extends Enum<E>> EnumSet<E> complementOf(EnumSet<E> other) {
    return matching(other.type, (E constant) -> !other.contains(constant));
  }

  public static <E extends Enum<E>> EnumSet<E> of(E first, E... rest) {
    EnumSet<E> set = new EnumSet<E>(first.getDeclaringClass());
    set.add(first);
    for (E constant : rest) set.add(constant);
    return set;
  }

  public static <E extends Enum<E>> EnumSet<E> range(E from, E to) {
    if (from.ordinal() > to.ordinal()) throw new IllegalArgumentException(from + " > " + to);
    return matching(from.getDeclaringClass(), (E constant) -> constant.ordinal() >= from.ordinal() && constant.ordinal() <= to.ordinal());
  }

  public static <E extends Enum<E>> EnumSet<E> copyOf(Collection<E> constants) {
    boolean knowsType = constants instanceof EnumSet;
    if (!knowsType && constants.isEmpty()) throw new IllegalArgumentException("Collection is empty");
    EnumSet<E> set = new EnumSet<E>(knowsType ? ((EnumSet<E>) constants).type : constants.iterator().next().getDeclaringClass());
    set.addAll(constants);
    return set;
  }

  public EnumSet<E> clone() { return copyOf(this); }

  private static <E extends Enum<E>> EnumSet<E> matching(Class<E> type, Predicate<E> test) {
    EnumSet<E> set = new EnumSet<E>(type);
    for (E constant : type.getEnumConstants()) {
      if (test.test(constant)) set.add(constant);
    }
    return set;
  }

  /** It walks the constants that there were at its start. */
  public Iterator<E> iterator() {
    return new ReadOnlyIterator<E>(new ArrayList<E>(map.keySet()).iterator()) {
      private E lastReturned;

      public E next() { return lastReturned = super.next(); }

      public void remove() {
        if (lastReturned == null) throw new IllegalStateException();
        map.remove(lastReturned);
        lastReturned = null;
      }

      public void forEachRemaining(Consumer<? super E> action) {
        Objects.requireNonNull(action);
        while (hasNext()) action.accept(next());
      }
    };
  }
}
