package java.lang.ref;

import java.util.ArrayDeque;

@Changes
public class ReferenceQueue<T> {
  final ArrayDeque<Reference<?>> waiting = new ArrayDeque<Reference<?>>();

  public Reference<? extends T> poll() { return (Reference<T>) waiting.poll(); }
}
