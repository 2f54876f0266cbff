package java.io;

import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Objects;

public class SequenceInputStream extends InputStream {
  private final Enumeration<? extends InputStream> rest;
  /** Null after the last. */
  private InputStream current;

  @Wraps public SequenceInputStream(InputStream first, InputStream second) { this(Collections.enumeration(Arrays.asList(first, second))); }

  @Wraps public SequenceInputStream(Enumeration<? extends InputStream> streams) {
    rest = streams;
    goOn();
  }

  public int available() { return current == null ? 0 : current.available(); }

  public int read() {
    for (int value; current != null; goOn()) if ((value = current.read()) != -1) return value;
    return -1;
  }

  public int read(byte[] buffer, int offset, int count) {
    if (current == null) return -1;
    jjlab.Bytes.checkRange(buffer.length, offset, count);
    if (count == 0) return 0;
    for (int taken; current != null; goOn()) if ((taken = current.read(buffer, offset, count)) > 0) return taken;
    return -1;
  }

  public void close() {
    while (current != null) goOn();
  }

  private void goOn() {
    if (current != null) current.close();
    current = null;
    if (rest.hasMoreElements()) current = (InputStream) Objects.<Object>requireNonNull(rest.nextElement());
  }
}
