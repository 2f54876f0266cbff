package java.lang.reflect;

import jjlab.Mirror;
import jjlab.Row;

@Reads
public final class Constructor<T> extends Executable {
  Constructor(Row row) { super(row); }

  public String getName() { return row.owner.getName(); }
  public Class<T> getDeclaringClass() { return (Class<T>) row.owner; }
  public int hashCode() { return getName().hashCode(); }
  public boolean equals(Object other) { return other instanceof Constructor && row.isSame(((Constructor<?>) other).row); }
  public String toString() { return Modifier.prefix(getModifiers() & ~Row.VARARGS) + getName() + parameterList(); }

  @Reflects("run")
  public T newInstance(Object... args) throws InstantiationException, IllegalAccessException, InvocationTargetException {
    return create(args, Mirror.caller());
  }

  T create(Object[] args, Object caller) {
    checkAccess(null, caller);
    int modifiers = row.owner.getModifiers();
    if ((modifiers & Row.ENUM) != 0) throw new IllegalArgumentException("Cannot reflectively create enum objects");
    if (Modifier.isAbstract(modifiers)) throw new InstantiationException();
    Mirror.initialise(row.owner);
    return (T) call(null, args);
  }
}
