package jjlab;

/** Carries an exception of a class that cannot be seen. */
final class UnknownException extends RuntimeException {
  private final Object jj_thrown;

  UnknownException(Object thrown) {
    super(detailOf(thrown));
    jj_thrown = thrown;
  }

  @Keeps @Js("$1.detail ?? $1.asText?.() ?? null") private static native String detailOf(Object thrown);
}
