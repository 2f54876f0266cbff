package java.util;

/** A Java array is a JavaScript array, so the collections grow and shrink theirs in place. */
final class JsArrays {
  @Keeps @Changes("$1") @Js("$1.push($2)") static native void push(Object[] array, Object element);
  @Js("$1.pop()") static native Object pop(Object[] array);
  @Keeps @Changes("$1") @Js("$1.splice($2, 0, $3)") static native void insert(Object[] array, int index, Object element);
  @Js("$1.splice($2, $3)") static native void remove(Object[] array, int index, int count);
  @Js("$1.slice()") static native Object[] copy(Object[] array);
  /** A copy of `array` with the element type of `model`. */
  @Js("$.typed($1.slice(), $.elementTypeOf($2))") static native Object copyLike(Object array, Object model);
  @Js("Array.isArray($1)") static native boolean isArray(Object value);
}
