export interface Program {
  /** The texts by their paths, such as `shapes/Circle.java`. */
  files: Record<string, string>;
  /** The qualified name of the class that has `main`. */
  main: string;
}
