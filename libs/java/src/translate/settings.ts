import { asciiString, type SettingValue } from '@jjlab/compiler';
import type { Type } from '../model/types';
import type { Expression } from '../syntax/ast';
import { JavaSyntaxError, parseJava } from '../syntax/parse';
import { translate } from './expressions';
import type { Scope } from './scope';
import { Untranslatable, type Value } from './value';

export const SETTINGS = 'the settings';

/** A value from the settings, as Java. */
export function javaOf(value: SettingValue): string {
  if (typeof value === 'object') return value?.java ?? 'null';
  if (typeof value === 'string') return asciiString(value);
  return typeof value === 'number' && Number.isSafeInteger(value) && (value | 0) !== value
    ? `${value}L`
    : String(value);
}

/** A scope for Java that is not written in any file. */
export function scopeForText(outer: Scope, name: string, text: string): Scope {
  const scope = outer.nested();
  scope.source = { origin: 'file', name, text };
  return scope;
}

export function parseSetting(text: string): Expression {
  try {
    return parseJava('ExpressionFragment', text);
  } catch (thrown) {
    if (thrown instanceof JavaSyntaxError)
      throw new Untranslatable(`${text} in the settings is not valid Java`);
    throw thrown;
  }
}

export function translateSetting(scope: Scope, value: SettingValue, expected?: Type): Value {
  const text = javaOf(value);
  return translate(scopeForText(scope, SETTINGS, text), parseSetting(text), expected);
}
