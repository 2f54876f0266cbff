package java.lang;

public class InheritableThreadLocal<T> extends ThreadLocal<T> {
  protected T childValue(T parentValue) { return parentValue; }

  void bequeath(Thread child, Object value) { child.locals().put(this, childValue((T) value)); }
}
