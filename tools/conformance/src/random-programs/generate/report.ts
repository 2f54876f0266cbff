// Code that prints values.
import { type Code, java, statement, type Typed } from './code';
import type { Scope } from './scope';
import { isOpaque, VOID } from './types';

/** A call that prints the value on a line with a tag of its own. A call that gives nothing to print stays as it is. */
export function report({ world, dice }: Scope, { code, type }: Typed): Code {
  const tag = `#${world.next()}`;
  if (type === VOID) return code;
  if (type.kind === 'array') return java`log.Log.array("${tag}", ${code})`;
  if (isOpaque(type)) return java`log.Log.seen("${tag}", ${code} != null)`;
  return dice.percent(50)
    ? java`log.Log.seen("${tag}", ${code})`
    : java`System.out.println("${tag} " + ${code})`;
}

export const reportStatement = (scope: Scope, value: Typed): Code =>
  statement(java`${report(scope, value)};`);
