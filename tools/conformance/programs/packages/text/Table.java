package text;

public class Table {
  public static int rows;

  public static void row(String name, int value) {
    System.out.println(++rows + " " + name + " " + value);
  }
}
