/** Standard output and standard error. */
export type Channel = 1 | 2;

/** What a Java program has around it. The JDK's code knows it as `jj_host.machine`, and every call is synchronous. */
export interface Machine {
  print(channel: Channel, text: string): void;
  /** Takes at most `count` bytes of standard input. It waits until there is one, and gives none at the end. */
  readInput(count: number): Uint8Array;
  /** `System.exit`. Nothing that the program does afterwards has an effect. */
  exit(status: number): never;
  /** Notes that the run goes on without something that Java would have here, such as `the file data.txt`. */
  lack(missing: string): void;
}
