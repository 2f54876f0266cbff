import java.io.*;
import java.math.*;
import java.util.*;
import java.util.function.*;
import java.util.regex.*;
import java.util.stream.*;

public class Main {
  static void p(Object o) { System.out.print(o + "|"); }
  static class Broken { static int n = 1 / Integer.parseInt("0"); }
  public static void main(String[] args) {
  { try { final int k = 1; char c = '7'; p(true ? c : k); } catch (RuntimeException | Error e) { System.out.print(e.getClass().getSimpleName()); } System.out.println(); }
  { try { PrintWriter w = new PrintWriter(System.out); w.print("second"); p("first"); w.flush(); } catch (RuntimeException | Error e) { System.out.print(e.getClass().getSimpleName()); } System.out.println(); }
  { try { p(Broken.n); } catch (RuntimeException | Error e) { System.out.print(e.getClass().getSimpleName()); } System.out.println(); }
  }
}
