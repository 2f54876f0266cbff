/** Edited streams read its fields, which therefore have JavaCC's names. */
public class StringProvider implements Provider {
  String _string;
  int _size;
  int _position;

  public StringProvider(String text) {
    _string = text;
    _size = text.length();
  }

  public int read(char[] buffer, int offset, int count) {
    int start = _position;
    if (start == _size) return -1;
    _position += Math.min(Math.min(count, buffer.length - offset), _size - start);
    _string.getChars(start, _position, buffer, offset);
    return _position - start;
  }

  public void close() {}
}
