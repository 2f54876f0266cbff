package java.util;

import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.stream.StreamSupport;

@Reads
public final class Spliterators {
  public static <T> Spliterator<T> spliteratorUnknownSize(Iterator<? extends T> iterator, int characteristics) {
    Objects.requireNonNull(iterator);
    return Spliterators.<T>over(() -> (Iterator<T>) iterator, null, characteristics & ~(Spliterator.SIZED | Spliterator.SUBSIZED));
  }

  public static <T> Spliterator<T> spliterator(Collection<? extends T> elements, int characteristics) {
    Objects.requireNonNull(elements);
    return Spliterators.<T>over((Iterable<T>) elements, () -> elements.size(), characteristics | Spliterator.SIZED | Spliterator.SUBSIZED);
  }

  @Advances public static <T> Iterator<T> iterator(Spliterator<? extends T> spliterator) {
    return (Iterator<T>) StreamSupport.stream(spliterator, false).iterator();
  }

  /** It takes its iterator when it is first asked for an element. `size` is null if that is not known. */
  static <T> Spliterator<T> over(Iterable<T> elements, LongSupplier size, int traits) {
    return new AbstractSpliterator<T>(Long.MAX_VALUE, traits) {
      private Iterator<T> each;

      public long estimateSize() { return size == null ? Long.MAX_VALUE : size.getAsLong(); }

      public void forEachRemaining(Consumer<? super T> action) {
        Objects.requireNonNull(action);
        if (each == null) each = elements.iterator();
        each.forEachRemaining(action);
      }

      public boolean tryAdvance(Consumer<? super T> action) {
        Objects.requireNonNull(action);
        if (each == null) each = elements.iterator();
        if (!each.hasNext()) return false;
        action.accept(each.next());
        return true;
      }
    };
  }

  public abstract static class AbstractSpliterator<T> implements Spliterator<T> {
    private final long estimate;
    private final int traits;

    protected AbstractSpliterator(long estimate, int characteristics) {
      this.estimate = estimate;
      traits = (characteristics & SIZED) != 0 ? characteristics | SUBSIZED : characteristics;
    }

    public Spliterator<T> trySplit() { return null; }
    public long estimateSize() { return estimate; }
    public int characteristics() { return traits; }
  }
}
