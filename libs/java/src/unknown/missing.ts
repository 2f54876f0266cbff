import type { MissingCode as Known } from '@jjlab/compiler';
import type { Missing, Remedy } from '@jjlab/model';
import type { Type } from '../model/types';

/** What is known of the things that unknown values come from, by the name that those values carry. */
export class MissingCode {
  readonly byCause = new Map<string, Known>();

  /** `answer` is the key under which the settings can answer for it. Gives `cause`. */
  member(cause: string, owner: Type | undefined, path: readonly string[], answer: string): string {
    const home = owner?.kind === 'unknown' ? owner.home : undefined;
    const prefix =
      owner?.kind === 'class' ? [owner.class.qualifiedName] : [home?.packageName, home?.className];
    const remedies: Remedy[] = [{ type: 'answer', key: answer }];
    if (home) remedies.push({ type: 'source', ...home });
    return this.add(cause, {
      missing: [...prefix, ...path].filter(Boolean).join('.'),
      owner: prefix.filter(Boolean).join('.') || undefined,
      remedies,
    });
  }

  type(type: Type): void {
    if (type.kind !== 'unknown' || !type.home) return;
    const { packageName, className } = type.home;
    const missing = packageName ? `${packageName}.${className}` : className;
    this.add(type.name, { missing, owner: missing, remedies: [{ type: 'source', ...type.home }] });
  }

  argument(production: string, parameter: string): string {
    const missing = `the argument ${parameter} of ${production}`;
    return this.add(missing, { missing, remedies: [{ type: 'arguments' }] });
  }

  private add(cause: string, missing: Missing): string {
    if (cause !== '' && !this.byCause.has(cause)) this.byCause.set(cause, { ...missing, position: 0 });
    return cause;
  }
}
