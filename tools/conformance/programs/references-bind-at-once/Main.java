import java.io.*;
import java.math.*;
import java.util.*;
import java.util.function.*;
import java.util.regex.*;
import java.util.stream.*;

public class Main {
  static void p(Object o) { System.out.print(o + "|"); }
  
  public static void main(String[] args) {
  { try { StringBuilder b = new StringBuilder("a"); Supplier<String> s = b::toString; b = new StringBuilder("z"); p(s.get()); } catch (RuntimeException | Error e) { System.out.print(e.getClass().getSimpleName()); } System.out.println(); }
  }
}
