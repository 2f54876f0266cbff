/** What every stream implements. It needs only one spelling of each method. */
public interface CharStream {
  @Steers char readChar();
  @Steers void backup(int amount);
  int getBeginLine();
  int getBeginColumn();
  int getEndLine();
  int getEndColumn();

  @Steers default char BeginToken() { return beginToken(); }
  @Steers default char beginToken() { return BeginToken(); }
  default String GetImage() { return getImage(); }
  default String getImage() { return GetImage(); }
  default char[] GetSuffix(int length) { return getSuffix(length); }
  default char[] getSuffix(int length) { return GetSuffix(length); }
  default void Done() {}
  default void done() { Done(); }
  default int getLine() { return getEndLine(); }
  default int getColumn() { return getEndColumn(); }
  default int getTabSize() { return 1; }
  default void setTabSize(int size) {}
  default boolean getTrackLineColumn() { return true; }
  default boolean isTrackLineColumn() { return getTrackLineColumn(); }
  default void setTrackLineColumn(boolean tracks) {}
}
