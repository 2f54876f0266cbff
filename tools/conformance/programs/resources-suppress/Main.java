import java.io.*;
import java.math.*;
import java.util.*;
import java.util.function.*;
import java.util.regex.*;
import java.util.stream.*;

public class Main {
  static void p(Object o) { System.out.print(o + "|"); }
  static class R implements AutoCloseable { public void close() { throw new IllegalStateException(); } }
  public static void main(String[] args) {
  { try { try (R r = new R()) { throw new IllegalArgumentException(); } catch (IllegalArgumentException e) { p(e.getSuppressed().length); } } catch (RuntimeException | Error e) { System.out.print(e.getClass().getSimpleName()); } System.out.println(); }
  }
}
