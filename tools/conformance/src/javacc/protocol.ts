// What goes to oracle/Oracle.java, and what comes back.

/** An edit of the generated Java: the arguments of `String.replaceAll`. */
export interface Patch {
  file: 'parser' | 'tokenManager';
  pattern: string;
  replacement: string;
}

export interface Job {
  fileName: string;
  grammar: string;
  start: string;
  patches: Patch[];
  /** Without inputs, the Java is not compiled. */
  inputs: string[];
}

export interface JavaToken {
  kind: number;
  image: string;
  beginLine: number;
  beginColumn: number;
  endLine: number;
  endColumn: number;
  special?: readonly JavaToken[];
}

export interface JavaError {
  /** The simple name of its class. */
  type: string;
  message?: string;
  /** These are known only for a syntax error. */
  found?: JavaToken;
  expected?: number[];
  /** If scans failed at that token: the first tokens that they looked for. */
  scanExpected?: number[];
}

/** A production's name opens a node, null closes one, and a pair is a token. */
export type Step = string | null | [kind: number, image: string];

export interface JavaRun {
  /** It ran out of fuel or stack, and nothing else is known. */
  endless?: true;
  tokens?: JavaToken[];
  steps?: Step[];
  ast?: string;
  value?: string;
  output?: string;
  error?: JavaError;
}

export interface Answer {
  accepted: boolean;
  /** What JJTree and JavaCC printed. */
  log: string;
  hangs?: true;
  usesScanning?: boolean;
  /** For each patch, whether it changed anything. */
  patched?: boolean[];
  /** What patched code gave to `Probe.met`. */
  met?: string[];
  javacErrors?: string[];
  /** For each input. The `reused` runs share one parser, which ReInit starts on each input in turn. */
  runs?: [tokens: JavaRun, parse: JavaRun, reused?: JavaRun][];
}
