package java.lang;

/** Only its name is known, for the constructors of Thread that take null for one. */
public class ThreadGroup {
  private ThreadGroup() {}
}
