package jjlab;

import java.io.ByteArrayInputStream;
import java.io.InputStream;

/** The files of the class path. */
final class Resources {
  /** A `Resource` of the support library, or null. */
  static Object find(String name) { return name.startsWith("/") ? null : ask(PathNames.withoutDots(name, 0) + (name.endsWith("/") ? "/" : "")); }

  /** Says that it is lacking, unless Java would not find it either. */
  static void noteAbsence(String name) {
    if (!hasClassPath()) Operations.lack("the resource " + name);
  }

  static InputStream open(Object resource) {
    byte[] bytes = new byte[0];
    Bytes.in(read(resource), bytes, 0);
    return new ByteArrayInputStream(bytes);
  }

  @Js("$1.path") static native String pathOf(Object resource);
  @Js("$1.read()") private static native Object read(Object resource);
  @Js("jj_host.machine.resource($1) ?? null") private static native Object ask(String name);
  @Js("jj_host.machine.hasClassPath === true") private static native boolean hasClassPath();
}
