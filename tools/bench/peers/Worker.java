import java.io.*;
import java.nio.file.*;
import java.util.*;

/** JavaCC's side of the benchmark. It speaks the protocol of harness/worker.mjs; Jobs.java is written for each grammar. */
public class Worker {
  public static void main(String[] args) throws Exception {
    String job = args[0];
    String[] texts = Files.readString(Path.of(args[1])).split("\0");
    long count = 0;
    int refused = 0;
    for (String text : texts) {
      count += Jobs.run(job, text);
      try {
        Jobs.run(job, text + "\n##");
      } catch (ParseException | TokenMgrError expected) {
        refused++;
      }
    }
    System.out.printf("{\"count\": %d, \"refused\": %d}%n", count, refused);
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in));
    for (String line; (line = requests.readLine()) != null; ) {
      long began = System.nanoTime();
      long end = began + Long.parseLong(line) * 1_000_000;
      int runs = 0;
      do {
        for (String text : texts) Jobs.run(job, text);
        runs++;
      } while (System.nanoTime() < end);
      System.out.printf(Locale.ROOT, "{\"ms\": %f}%n", (System.nanoTime() - began) / 1e6 / runs);
    }
  }
}
