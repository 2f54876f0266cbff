package java.util.concurrent;

public interface Executor {
  @Changes @Prints void execute(Runnable task);
}
