package java.text;

public final class StringCharacterIterator implements CharacterIterator {
  private String text;
  private int begin;
  private int end;
  private int index;

  public StringCharacterIterator(String text) { this(text, 0); }
  public StringCharacterIterator(String text, int index) { this(text, 0, text.length(), index); }

  public StringCharacterIterator(String text, int begin, int end, int index) {
    if (end > text.length() || begin < 0 || begin > end) throw new IllegalArgumentException("Invalid substring range");
    if (index < begin || index > end) throw new IllegalArgumentException("Invalid position");
    this.text = text;
    this.begin = begin;
    this.end = end;
    this.index = index;
  }

  @Changes public void setText(String text) {
    end = text.length();
    begin = index = 0;
    this.text = text;
  }

  public char first() { return setIndex(begin); }
  public char last() { return setIndex(Math.max(end - 1, begin)); }
  public char next() { return setIndex(Math.min(index + 1, end)); }
  public char previous() { return index > begin ? setIndex(index - 1) : DONE; }
  public char current() { return index < end ? text.charAt(index) : DONE; }
  public int getBeginIndex() { return begin; }
  public int getEndIndex() { return end; }
  public int getIndex() { return index; }

  public char setIndex(int index) {
    if (index < begin || index > end) throw new IllegalArgumentException("Invalid index");
    this.index = index;
    return current();
  }

  @Reads public Object clone() { return super.clone(); }
  public int hashCode() { return text.hashCode() ^ index ^ begin ^ end; }

  public boolean equals(Object other) {
    if (!(other instanceof StringCharacterIterator)) return false;
    StringCharacterIterator that = (StringCharacterIterator) other;
    return text.equals(that.text) && index == that.index && begin == that.begin && end == that.end;
  }
}
