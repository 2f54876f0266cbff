/** The runtime's node stack. */
@Open
@Foreign
@Keeps
public class JJT/*{Parser}*/State {
  @Js("$0.nodeCreated()") public native boolean nodeCreated();
  @Steers @Js("$0.reset()") public native void reset();
  @Js("$0.rootNode()") public native Node rootNode();
  @Steers @Changes @Js("$0.pushNode($1)") public native void pushNode(Node node);
  @Steers @Js("$0.popNode()") public native Node popNode();
  @Js("$0.peekNode()") public native Node peekNode();
  @Js("$0.nodeArity()") public native int nodeArity();
  @Steers @Js("$0.clearNodeScope()") public native void clearNodeScope(Node node);
  @Steers @Js("$0.openNodeScope($1)") public native void openNodeScope(Node node);
  @Steers @Js("$0.closeNodeScope($1, $2)") public native void closeNodeScope(Node node, int count);
  @Steers @Js("$0.closeNodeScope($1, $2)") public native void closeNodeScope(Node node, boolean condition);
}
