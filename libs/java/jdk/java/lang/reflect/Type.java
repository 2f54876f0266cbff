package java.lang.reflect;

@Reads
public interface Type {
  default String getTypeName() { return toString(); }
}
