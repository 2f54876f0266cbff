package jjlab;

/** Runs, reads or writes one member. The translator writes its lambdas, which trust their operands to fit. */
interface Access {
  Object run(Object target, Object[] args);
}
