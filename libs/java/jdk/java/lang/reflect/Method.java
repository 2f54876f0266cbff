package java.lang.reflect;

import jjlab.Mirror;
import jjlab.Row;

@Reads
public final class Method extends Executable {
  Method(Row row) { super(row); }

  public String getName() { return row.name(); }
  public Class<?> getDeclaringClass() { return row.owner; }
  public Class<?> getReturnType() { return row.type(); }
  public boolean isBridge() { return false; }
  public boolean isDefault() { return row.owner.isInterface() && !row.has(Modifier.ABSTRACT | Modifier.STATIC | Modifier.PRIVATE); }
  public int hashCode() { return row.owner.getName().hashCode() ^ getName().hashCode(); }
  public boolean equals(Object other) { return other instanceof Method && row.isSame(((Method) other).row); }

  @Reflects("run")
  public Object invoke(Object target, Object... args) throws IllegalAccessException, InvocationTargetException {
    checkAccess(target, Mirror.caller());
    if (row.has(Modifier.STATIC)) Mirror.initialise(row.owner);
    else if (!row.owner.isInstance(target)) throw new IllegalArgumentException("object is not an instance of declaring class");
    return call(target, args);
  }

  public String toString() {
    String modifiers = isDefault() ? "public default " : Modifier.prefix(getModifiers() & ~Row.VARARGS);
    return modifiers + getReturnType().getTypeName() + " " + row.owner.getTypeName() + "." + getName() + parameterList();
  }
}
