package java.text;

@Changes
public interface CharacterIterator extends Cloneable {
  char DONE = '\uffff';

  char first();
  char last();
  char next();
  char previous();
  char setIndex(int index);
  @Reads char current();
  @Reads int getBeginIndex();
  @Reads int getEndIndex();
  @Reads int getIndex();
}
