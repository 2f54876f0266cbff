import { asciiString } from '@jjlab/compiler';
import type { SettingPath, SettingValue } from '@jjlab/model';
import type { Type } from '../model/types';
import type { Expression } from '../syntax/ast';
import { JavaSyntaxError, parseJava } from '../syntax/parse';
import type { Expr } from '../tree/tree';
import { givenBy } from './conversions';
import { Unresolvable } from './faults';
import type { Scope } from './scope';

/** A value from the settings, as Java. */
function javaOf(value: SettingValue): string {
  if (typeof value === 'object') return value?.java ?? 'null';
  if (typeof value === 'string') return asciiString(value);
  return typeof value === 'number' && Number.isSafeInteger(value) && (value | 0) !== value
    ? `${value}L`
    : String(value);
}

/** A scope for Java that is not written in any file. */
export function scopeForText(outer: Scope, text: string, setting?: SettingPath): Scope {
  const scope = outer.nested();
  scope.source = { origin: 'file', name: 'the generated code', text, setting };
  return scope;
}

export function parseSetting(setting: SettingPath, text: string): Expression {
  try {
    return parseJava('ExpressionFragment', text);
  } catch (thrown) {
    if (thrown instanceof JavaSyntaxError) throw new Unresolvable(`${text} is not valid Java`, setting);
    throw thrown;
  }
}

export function resolveSetting(
  scope: Scope,
  setting: SettingPath,
  value: SettingValue,
  expected?: Type,
): Expr {
  const text = javaOf(value);
  return givenBy(setting, scopeForText(scope, text, setting).resolve(parseSetting(setting, text), expected));
}

/** The user's fixed answer for a call or a name: by its whole text, by that without the arguments, or by a method's name. */
export function answerFor(scope: Scope, node: Expression): (() => Expr) | undefined {
  const { answers } = scope.resolver;
  if (answers.size === 0 || scope.unit.isLibrary || scope.source.setting !== undefined) return undefined;
  if (node.kind !== 'call' && node.kind !== 'field' && node.kind !== 'name') return undefined;
  // A quick test, since every name and call is asked about.
  if (![...answers.keys()].some((key) => key.includes(node.name))) return undefined;
  const keys = [scope.textOf(node).replace(/\(\)$/, '')];
  if (node.kind === 'call')
    keys.push(...(node.target ? [`${scope.textOf(node.target)}.${node.name}`] : []), node.name);
  const answer = keys.map((it) => answers.get(it)).find(Boolean);
  if (!answer) return undefined;
  answer.isUsed = true;
  return () => resolveSetting(scope, ['answers', answer.key], answer.value);
}
