import type { Type } from './catalogue';

export interface Variable {
  name: string;
  type: Type;
  /** Its order is not for comparing. */
  isUnordered: boolean;
}

export interface Step {
  /** Of the member that it calls, or the code of the object that it starts from. */
  signature: string;
  /** A statement that prints the result. */
  code: string;
  makes?: Variable;
  /** Their states are printed afterwards. */
  uses: Variable[];
}

export type Sequence = Step[];
