import type { Mismatch } from '../compare/compare';
import type { Grammar, Sample } from '../generate/model';
import type { Answer, Patch } from '../javacc/protocol';

/** A fault of JavaCC that jjlab does not repeat, with the way to take it out. docs/javacc.md has an example of each. */
export interface KnownFault {
  name: string;
  /** Mend the Java. Without `applies`, they are always made, and either match only where the fault is or call `met`. */
  patches?: Patch[];
  /** Whether the fault's cause is present. */
  applies?(sample: Sample, seen: { answer: Answer; mismatches: Mismatch[] }): boolean;
  /** The mismatches in diagnostics that it can cause. While there is another, it is not tried. */
  diagnostics?: string[];
  /** Says the same in a way that JavaCC gets right. */
  rewrite?(grammar: Grammar): void;
  /** For a fault that cannot be taken out: whether it is the cause of this one mismatch. */
  explains?(mismatch: Mismatch, grammar: Grammar): boolean;
}

/** Java that reports a fault, and is true. */
export const met = (name: string): string => `oracle.Probe.met("${name}")`;

export const inParser = (pattern: RegExp, replacement: string): Patch => ({
  file: 'parser',
  pattern: pattern.source,
  replacement,
});

export const inTokenManager = (pattern: RegExp, replacement: string): Patch => ({
  file: 'tokenManager',
  pattern: pattern.source,
  replacement,
});

/** Changes a part of a grammar in place. */
export function become<Part extends object>(part: Part, other: NoInfer<Part>): void {
  for (const key of Object.keys(part)) Reflect.deleteProperty(part, key);
  Object.assign(part, other);
}
