package java.lang;

import java.util.AbstractList;
import java.util.stream.IntStream;
import java.util.stream.Stream;

@Reads
public interface CharSequence {
  int length();
  char charAt(int index);
  CharSequence subSequence(int start, int end);
  String toString();
  default boolean isEmpty() { return length() == 0; }

  /** The length is not asked for until the stream runs. */
  default IntStream chars() {
    return new AbstractList<Character>() {
      public int size() { return length(); }
      public Character get(int index) { return charAt(index); }
    }.stream().mapToInt(c -> c);
  }

  default IntStream codePoints() { return Stream.<CharSequence>of(this).flatMapToInt(text -> text.toString().codePoints()); }

  static int compare(CharSequence a, CharSequence b) { return a.toString().compareTo(b.toString()); }
}
