package java.lang.reflect;

import jjlab.Mirror;
import jjlab.Row;

@Reads
public class AccessibleObject {
  final Row row;
  boolean isAccessible;

  AccessibleObject(Row row) { this.row = row; }

  public static void setAccessible(AccessibleObject[] members, boolean flag) {
    for (AccessibleObject member : members) member.setAccessible(flag);
  }

  public void setAccessible(boolean flag) { isAccessible = flag; }
  public final boolean trySetAccessible() { return isAccessible = true; }
  public boolean isAccessible() { return isAccessible; }

  @Reflects("access")
  public final boolean canAccess(Object target) {
    boolean needsTarget = !row.has(Modifier.STATIC) && !(this instanceof Constructor);
    if (needsTarget && target == null) throw new IllegalArgumentException("null object for " + this);
    if (needsTarget && !row.owner.isInstance(target)) throw new IllegalArgumentException("object is not an instance of " + row.owner.getName());
    if (!needsTarget && target != null) throw new IllegalArgumentException("non-null object for " + this);
    return isAccessible || isOpenTo(Class.of(Mirror.caller()), target);
  }

  final void checkAccess(Object target, Object callerType) {
    if (target == null && !row.has(Modifier.STATIC) && !(this instanceof Constructor)) throw new NullPointerException();
    Class<?> caller = Class.of(callerType);
    if (isAccessible || isOpenTo(caller, target)) return;
    String member = row.owner + " with modifiers \"" + Modifier.toString(row.modifiers()) + "\"";
    throw new IllegalAccessException(caller + " cannot access a member of " + member);
  }

  /** To the JVM, a protected class is public. */
  private boolean isOpenTo(Class<?> caller, Object target) {
    Class<?> owner = row.owner;
    if (caller == owner) return true;
    if (row.has(Modifier.PRIVATE)) return topOf(caller) == topOf(owner);
    if (caller.getPackageName().equals(owner.getPackageName())) return true;
    if ((owner.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) == 0) return false;
    if (row.has(Modifier.PUBLIC)) return true;
    return row.has(Modifier.PROTECTED) && owner.isAssignableFrom(caller) && (row.has(Modifier.STATIC) || caller.isInstance(target));
  }

  private static Class<?> topOf(Class<?> type) {
    return type.getEnclosingClass() == null ? type : topOf(type.getEnclosingClass());
  }
}
