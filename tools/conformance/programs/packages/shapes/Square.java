package shapes;

public record Square(int side) implements Shape {
  public Square {
    if (side < 0) throw new IllegalArgumentException("side " + side);
  }

  public int area() {
    return side * side;
  }
}
