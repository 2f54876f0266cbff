package java.util;

@Reads
public class Stack<E> extends Vector<E> {
  public boolean empty() { return size() == 0; }

  @Changes public E push(E element) {
    addElement(element);
    return element;
  }

  public E peek() {
    if (elementData.length == 0) throw new EmptyStackException();
    return (E) elementData[elementData.length - 1];
  }

  @Changes public E pop() {
    if (elementData.length == 0) throw new EmptyStackException();
    modCount++;
    return (E) JsArrays.pop(elementData);
  }

  public int search(Object element) {
    int index = lastIndexOf(element);
    return index < 0 ? -1 : size() - index;
  }
}
