package java.util.concurrent;

import java.util.LinkedList;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import jjlab.Threads;

/** An asynchronous step runs at once. */
@Changes @Prints
public class CompletableFuture<T> implements Future<T>, CompletionStage<T> {
  private static final Executor COMMON = task -> Threads.run(new Thread(task, "ForkJoinPool.commonPool-worker-1"), task);

  private final LinkedList<Runnable> dependents = new LinkedList<Runnable>();
  private T result;
  private Throwable failure;
  private boolean isDone;

  public static <U> CompletableFuture<U> completedFuture(U value) { return CompletableFuture.<U>settled(value, null); }
  public static <U> CompletableFuture<U> failedFuture(Throwable thrown) { return CompletableFuture.<U>settled(null, Objects.requireNonNull(thrown)); }
  public static <U> CompletableFuture<U> supplyAsync(Supplier<U> supplier) { return supplyAsync(supplier, COMMON); }
  public static CompletableFuture<Void> runAsync(Runnable task) { return runAsync(task, COMMON); }

  public static <U> CompletableFuture<U> supplyAsync(Supplier<U> supplier, Executor executor) {
    Objects.requireNonNull(supplier);
    CompletableFuture<U> future = new CompletableFuture<U>();
    executor.execute(() -> future.attempt(() -> future.complete(supplier.get())));
    return future;
  }

  public static CompletableFuture<Void> runAsync(Runnable task, Executor executor) {
    Callable<Void> call = Executors.<Void>callable(task, null);
    return CompletableFuture.<Void>supplyAsync(() -> call.call(), executor);
  }

  public static CompletableFuture<Void> allOf(CompletableFuture<?>... futures) {
    CompletableFuture<Void> all = CompletableFuture.<Void>completedFuture(null);
    for (CompletableFuture<?> future : futures) all = all.<Object, Void>thenCombine((CompletableFuture<Object>) future, (first, second) -> null);
    return all;
  }

  public boolean complete(T value) { return settle(value, null); }
  public boolean completeExceptionally(Throwable thrown) { return settle(null, Objects.requireNonNull(thrown)); }
  public boolean cancel(boolean mayInterrupt) { return settle(null, new CancellationException()) || isCancelled(); }
  public CompletableFuture<T> toCompletableFuture() { return this; }
  public boolean isDone() { return isDone; }
  public boolean isCancelled() { return failure instanceof CancellationException; }
  @Reads public boolean isCompletedExceptionally() { return failure != null; }
  @Reads public T getNow(T fallback) { return isDone ? join() : fallback; }

  @Reads public T join() {
    if (!isDone) throw Threads.stuck("CompletableFuture.join");
    if (failure != null) throw isCancelled() ? failure : wrapped(failure);
    return result;
  }

  public T get() {
    if (!isDone) Threads.await("Future.get", false);
    if (failure == null || isCancelled()) return join();
    throw new ExecutionException(failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure);
  }

  public T get(long timeout, TimeUnit unit) {
    if (!isDone && !Threads.await("Future.get", false, timeout, unit)) throw new TimeoutException();
    return get();
  }

  public <U> CompletableFuture<U> thenApply(Function<? super T, ? extends U> function) {
    return this.<U>then(function, next -> next.complete(function.apply(passed())));
  }

  public CompletableFuture<Void> thenAccept(Consumer<? super T> action) {
    return this.<Void>then(action, next -> {
      action.accept(passed());
      next.complete(null);
    });
  }

  public CompletableFuture<Void> thenRun(Runnable action) {
    Objects.requireNonNull(action);
    return thenAccept(value -> action.run());
  }

  public <U> CompletableFuture<U> thenCompose(Function<? super T, ? extends CompletionStage<U>> function) {
    return this.<U>then(function, next -> {
      CompletableFuture<U> inner = function.apply(passed()).toCompletableFuture();
      inner.whenDone(() -> next.attempt(() -> next.complete(inner.passed())));
    });
  }

  public <U, V> CompletableFuture<V> thenCombine(CompletionStage<? extends U> stage, BiFunction<? super T, ? super U, ? extends V> function) {
    CompletableFuture<? extends U> other = stage.toCompletableFuture();
    return this.<V>then(function, next -> other.whenDone(() -> next.attempt(() -> next.complete(function.apply(passed(), other.passed())))));
  }

  public <U> CompletableFuture<U> handle(BiFunction<? super T, Throwable, ? extends U> function) {
    return this.<U>then(function, next -> next.complete(function.apply(result, failure)));
  }

  public CompletableFuture<T> exceptionally(Function<Throwable, ? extends T> function) {
    return this.<T>then(function, next -> next.complete(failure == null ? result : function.apply(failure)));
  }

  public CompletableFuture<T> whenComplete(BiConsumer<? super T, ? super Throwable> action) {
    return this.<T>then(action, next -> {
      try {
        action.accept(result, failure);
      } finally {
        passed();
      }
      next.complete(result);
    });
  }

  private static <U> CompletableFuture<U> settled(U value, Throwable thrown) {
    CompletableFuture<U> future = new CompletableFuture<U>();
    future.settle(value, thrown);
    return future;
  }

  private static Throwable wrapped(Throwable thrown) { return thrown instanceof CompletionException ? thrown : new CompletionException(thrown); }

  private T passed() {
    if (failure != null) throw failure;
    return result;
  }

  private <U> CompletableFuture<U> then(Object argument, Consumer<CompletableFuture<U>> step) {
    Objects.requireNonNull(argument);
    CompletableFuture<U> next = new CompletableFuture<U>();
    whenDone(() -> next.attempt(() -> step.accept(next)));
    return next;
  }

  /** The latest step runs first. */
  private void whenDone(Runnable step) {
    if (isDone) step.run();
    else dependents.push(step);
  }

  private void attempt(Runnable step) {
    try {
      step.run();
    } catch (Threads.Stuck stuck) {
      throw stuck;
    } catch (Throwable thrown) {
      settle(null, wrapped(thrown));
    }
  }

  private boolean settle(T value, Throwable thrown) {
    if (isDone) return false;
    isDone = true;
    result = value;
    failure = thrown;
    while (!dependents.isEmpty()) dependents.pop().run();
    return true;
  }
}
