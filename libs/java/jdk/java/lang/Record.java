package java.lang;

/** The translator gives each record its own members. */
public abstract class Record {}
