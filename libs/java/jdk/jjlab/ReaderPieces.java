package jjlab;

/** Hands a Reader's text to one of the runtime's streams, as it is needed. */
public class ReaderPieces {
  private final java.io.Reader reader;
  private final char[] buffer = new char[4096];

  public ReaderPieces(java.io.Reader reader) {
    this.reader = reader;
  }

  /** As in JavaCC, the reader is closed at its end, and an IOException ends the input too. */
  String jj_piece() {
    try {
      int count = reader.read(buffer, 0, buffer.length);
      if (count >= 0) return new String(buffer, 0, count);
      reader.close();
      return null;
    } catch (java.io.IOException failure) {
      return null;
    }
  }
}
