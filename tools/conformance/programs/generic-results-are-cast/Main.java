import java.io.*;
import java.math.*;
import java.util.*;
import java.util.function.*;
import java.util.regex.*;
import java.util.stream.*;

public class Main {
  static void p(Object o) { System.out.print(o + "|"); }
  
  public static void main(String[] args) {
  { try { Stack raw = new Stack(); raw.push(1); Stack<Double> s = raw; double x = s.pop(); p(x); } catch (RuntimeException | Error e) { System.out.print(e.getClass().getSimpleName()); } System.out.println(); }
  { try { Comparable a = 2; p(a.compareTo("10")); } catch (RuntimeException | Error e) { System.out.print(e.getClass().getSimpleName()); } System.out.println(); }
  { try { Comparable a = "a"; p(a.compareTo(1)); } catch (RuntimeException | Error e) { System.out.print(e.getClass().getSimpleName()); } System.out.println(); }
  }
}
