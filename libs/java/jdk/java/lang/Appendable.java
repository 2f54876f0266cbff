package java.lang;

@Changes @Prints
public interface Appendable {
  Appendable append(CharSequence text);
  Appendable append(CharSequence text, int start, int end);
  Appendable append(char c);
}
