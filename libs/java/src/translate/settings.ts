import { asciiString, type SettingValue } from '@jjlab/compiler';
import type { Type } from '../model/types';
import type { Expression } from '../syntax/ast';
import { JavaSyntaxError, parseJava } from '../syntax/parse';
import type { Scope } from './scope';
import { Untranslatable, type Value } from './value';

/** A value from the settings, as Java. */
function javaOf(value: SettingValue): string {
  if (typeof value === 'object') return value?.java ?? 'null';
  if (typeof value === 'string') return asciiString(value);
  return typeof value === 'number' && Number.isSafeInteger(value) && (value | 0) !== value
    ? `${value}L`
    : String(value);
}

/** A scope for Java that is not written in any file. */
export function scopeForText(outer: Scope, text: string, setting?: string): Scope {
  const scope = outer.nested();
  scope.source = { origin: 'file', name: setting ?? 'the generated code', text, setting };
  return scope;
}

export function parseSetting(setting: string, text: string): Expression {
  try {
    return parseJava('ExpressionFragment', text);
  } catch (thrown) {
    if (thrown instanceof JavaSyntaxError) throw new Untranslatable(`${text} is not valid Java`, setting);
    throw thrown;
  }
}

export function translateSetting(scope: Scope, setting: string, value: SettingValue, expected?: Type): Value {
  const text = javaOf(value);
  return { ...scopeForText(scope, text, setting).translate(parseSetting(setting, text), expected), setting };
}
