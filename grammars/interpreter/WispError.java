import java.util.ArrayList;
import java.util.List;

/** A fault of the Wisp program, with the calls that it passes on its way out. */
class WispError extends RuntimeException {
  private static final int MOST_CALLS_SHOWN = 5;

  private final List<String> calls = new ArrayList<>();

  WispError(Token at, String message) {
    super("Line " + at.beginLine + ": " + message);
  }

  WispError leaving(String function, Token call) {
    calls.add("\n  in " + function + ", called on line " + call.beginLine);
    return this;
  }

  String report() {
    int shown = Math.min(calls.size(), MOST_CALLS_SHOWN);
    String rest = calls.size() > shown ? "\n  and " + (calls.size() - shown) + " more" : "";
    return getMessage() + String.join("", calls.subList(0, shown)) + rest;
  }
}
