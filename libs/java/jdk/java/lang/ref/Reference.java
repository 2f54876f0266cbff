package java.lang.ref;

/** No referent is ever collected, which Java allows. */
@Reads
public abstract class Reference<T> {
  private T referent;
  private ReferenceQueue<? super T> queue;

  Reference(T referent, ReferenceQueue<? super T> queue) {
    this.referent = referent;
    this.queue = queue;
  }

  public T get() { return referent; }
  public final boolean refersTo(T object) { return referent == object; }
  @Changes public void clear() { referent = null; }

  @Changes public boolean enqueue() {
    referent = null;
    if (queue == null) return false;
    queue.waiting.push(this);
    queue = null;
    return true;
  }
}
