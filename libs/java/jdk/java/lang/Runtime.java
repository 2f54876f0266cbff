package java.lang;

@Reads
public class Runtime {
  private static final Runtime INSTANCE = new Runtime();

  private Runtime() {}

  public static Runtime getRuntime() { return INSTANCE; }
  public int availableProcessors() { return 1; }
  public void gc() {}
  @Throws public void exit(int status) { System.exit(status); }
  @Throws public void halt(int status) { System.exit(status); }
  @Varies public long maxMemory() { return Long.MAX_VALUE; }
  @Varies public long totalMemory() { return unmeasured(); }
  @Varies public long freeMemory() { return unmeasured(); }

  private static long unmeasured() {
    jjlab.Operations.lack("a measure of the JVM's memory");
    return 1 << 28;
  }
}
