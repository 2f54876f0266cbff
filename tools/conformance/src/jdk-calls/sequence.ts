import type { Type } from './catalogue';

export interface Variable {
  name: string;
  type: Type;
  /** Its order is not for comparing. */
  isUnordered: boolean;
  /** It is neither used nor shown any more. */
  isStale?: true;
}

export interface Step {
  /** Of the member that it calls. A step that only makes an object to start from has none, and is not counted. */
  signature?: string;
  /** A statement that prints the result. */
  code: string;
  makes?: Variable;
  /** Their states are printed afterwards. */
  uses: Variable[];
}

export type Sequence = Step[];

export const callsOf = (steps: Step[]): string[] => steps.flatMap(({ signature }) => signature ?? []);
