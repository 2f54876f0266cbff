package java.lang.reflect;

@Reads
public interface Member {
  Class<?> getDeclaringClass();
  String getName();
  int getModifiers();
  boolean isSynthetic();
}
