package demo;

import java.util.List;

sealed interface Shape permits Circle, Square {}

record Circle(double radius) implements Shape {}

record Square(double side) implements Shape {}

public class Shapes {
  static double area(Shape shape) {
    if (shape instanceof Circle c) {
      return Math.PI * c.radius() * c.radius();
    }
    return Math.pow(((Square) shape).side(), 2);
  }

  static double total(List<? extends Shape> shapes) {
    return shapes.stream().mapToDouble(Shapes::area).sum();
  }
}
