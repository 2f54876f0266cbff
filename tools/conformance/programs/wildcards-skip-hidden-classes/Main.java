import java.time.*;
import shapes.*;

public class Main {
  public static void main(String[] args) {
    System.out.println(new Point());
  }
}
