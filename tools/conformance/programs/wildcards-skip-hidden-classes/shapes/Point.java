package shapes;

public class Point {
  public String toString() { return "a point of the user's"; }
}
