package log;
public class Log {
  public static float seen(String tag, float value) {
    System.out.println(tag + " float " + value);
    return value;
  }
}
