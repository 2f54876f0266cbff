import { doubleText, floatText } from '@jjlab/java/numbers';
import { fieldPrefix, storable } from './term-text';

export class TermRangeQuery {
  readonly kind = 'termRange';
  readonly field: string;
  /** Null at an open end. */
  readonly lower: string | null;
  readonly upper: string | null;
  readonly includeLower: boolean;
  readonly includeUpper: boolean;

  constructor(
    field: string,
    lower: string | null,
    upper: string | null,
    includeLower = true,
    includeUpper = true,
  ) {
    this.field = field;
    this.lower = lower && storable(lower);
    this.upper = upper && storable(upper);
    this.includeLower = includeLower;
    this.includeUpper = includeUpper;
  }

  toString(omittedField?: string): string {
    const [lower, upper] = [this.lower, this.upper].map((bound) => (bound === '*' ? '\\*' : (bound ?? '*')));
    const open = this.includeLower ? '[' : '{';
    return `${fieldPrefix(this.field, omittedField)}${open}${lower} TO ${upper}${this.includeUpper ? ']' : '}'}`;
  }
}

export type NumericType = 'int' | 'long' | 'float' | 'double';

/** Numbers from `lower` to `upper`, both included. They are bigints for a long. */
export class PointRangeQuery {
  readonly kind = 'pointRange';

  constructor(
    readonly field: string,
    readonly type: NumericType,
    readonly lower: number | bigint,
    readonly upper: number | bigint,
  ) {}

  toString(omittedField?: string): string {
    const [lower, upper] = [this.lower, this.upper].map((bound) => {
      if (this.type === 'float') return floatText(Math.fround(Number(bound)));
      return this.type === 'double' ? doubleText(Number(bound)) : String(bound);
    });
    return `${fieldPrefix(this.field, omittedField)}[${lower} TO ${upper}]`;
  }
}
