package java.lang.reflect;

import jjlab.Boxes;
import jjlab.Row;

@Reads
public abstract class Executable extends AccessibleObject implements Member {
  Executable(Row row) { super(row); }

  public int getModifiers() { return row.modifiers(); }
  public Class<?>[] getParameterTypes() { return row.parameterTypes(); }
  public int getParameterCount() { return row.parameterTypes().length; }
  public boolean isVarArgs() { return row.has(Row.VARARGS); }
  public boolean isSynthetic() { return false; }

  final Object call(Object target, Object[] args) {
    Class<?>[] types = row.parameterTypes();
    if (types.length != (args == null ? 0 : args.length)) throw new IllegalArgumentException("wrong number of arguments");
    Object[] values = new Object[types.length];
    for (int i = 0; i < types.length; i++) {
      if (args[i] == null && types[i].isPrimitive()) throw new IllegalArgumentException();
      if (!Boxes.fits(args[i], types[i])) throw new IllegalArgumentException("argument type mismatch");
      values[i] = Boxes.widened(args[i], types[i]);
    }
    row.requireCode();
    try {
      return row.run(target, values);
    } catch (Throwable thrown) {
      throw new InvocationTargetException(thrown);
    }
  }

  final String parameterList() {
    String list = "";
    for (Class<?> type : row.parameterTypes()) list += (list.isEmpty() ? "" : ",") + type.getTypeName();
    return "(" + list + ")";
  }
}
