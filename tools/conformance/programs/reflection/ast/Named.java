package ast;

public interface Named {
  int FIRST = 1, SECOND = FIRST + 1;
  String[] IMAGES = { "a", "b" };

  String name();
  default String shout() { return name().toUpperCase(); }
  static String kind() { return "named"; }
}
