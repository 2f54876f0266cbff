import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Runs the file that its argument names, or else standard input. */
public class Main {
  public static void main(String[] args) {
    try (InputStream source = args.length > 0 ? new FileInputStream(args[0]) : System.in) {
      Stmt program = new Wisp(source, "UTF-8").Program();
      program.run(Builtins.environment());
    } catch (IOException | ParseException | TokenMgrError problem) {
      System.err.println(problem.getMessage());
      System.exit(2);
    } catch (WispError error) {
      System.out.println(error.report());
      System.exit(1);
    }
  }
}
