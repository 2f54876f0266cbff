import shapes.*;
import text.Table;

public class Main {
  public static void main(String[] args) {
    Shape[] shapes = {new Square(3), () -> 2};
    int total = 0;
    for (Shape it : shapes) {
      total += it.area();
      if (it instanceof Square) Table.row("square", total);
    }
    System.out.println("total " + total + " in " + Table.rows + " rows");
    System.out.println(new Square(-total).area());
  }
}
