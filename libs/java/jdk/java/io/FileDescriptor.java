package java.io;

/** Only those of the three standard streams exist. */
@Reads
public final class FileDescriptor {
  public static final FileDescriptor in = new FileDescriptor(0);
  public static final FileDescriptor out = new FileDescriptor(1);
  public static final FileDescriptor err = new FileDescriptor(2);

  final int number;

  private FileDescriptor(int number) { this.number = number; }

  public boolean valid() { return true; }
}
