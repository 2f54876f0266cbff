package jjlab;

/** Carries an exception of a class that cannot be seen. */
final class UnknownException extends RuntimeException {
  private final Object jj_thrown;

  UnknownException(Object thrown) {
    super(String.valueOf(thrown));
    jj_thrown = thrown;
  }
}
