package java.util.concurrent;

/** Only a CompletableFuture has the steps. */
public interface CompletionStage<T> {
  @Reads CompletableFuture<T> toCompletableFuture();
}
