package java.util;

/** A Java array is a JavaScript array, so the collections grow and shrink theirs in place. */
final class JsArrays {
  @Js("$1.push($2)") static native void push(Object[] array, Object element);
  @Js("$1.pop()") static native Object pop(Object[] array);
  @Js("$1.splice($2, 0, $3)") static native void insert(Object[] array, int index, Object element);
  @Js("$1.splice($2, $3)") static native void remove(Object[] array, int index, int count);
  @Js("$1.slice()") static native Object[] copy(Object[] array);
  @Js("Array.isArray($1)") static native boolean isArray(Object value);
}
