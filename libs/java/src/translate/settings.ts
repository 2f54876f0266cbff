import { asciiString } from '@jjlab/compiler';
import type { SettingPath, SettingValue } from '@jjlab/model';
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

/** As in "the setting for the field depth". */
export function describeSetting([section, key]: SettingPath): string {
  if (section === 'fields') return `the field ${key}`;
  if (section === 'answers') return `the answer for ${key}`;
  if (section === 'arguments' && key !== undefined) return `argument ${Number(key) + 1}`;
  return section === 'tokenManager' ? 'the token manager' : `the ${section}`;
}

/** A scope for Java that is not written in any file. */
export function scopeForText(outer: Scope, text: string, setting?: SettingPath): Scope {
  const scope = outer.nested();
  scope.source = {
    origin: 'file',
    name: setting ? describeSetting(setting) : 'the generated code',
    text,
    setting,
  };
  return scope;
}

export function parseSetting(setting: SettingPath, text: string): Expression {
  try {
    return parseJava('ExpressionFragment', text);
  } catch (thrown) {
    if (thrown instanceof JavaSyntaxError) throw new Untranslatable(`${text} is not valid Java`, setting);
    throw thrown;
  }
}

export function translateSetting(
  scope: Scope,
  setting: SettingPath,
  value: SettingValue,
  expected?: Type,
): Value {
  const text = javaOf(value);
  return { ...scopeForText(scope, text, setting).translate(parseSetting(setting, text), expected), setting };
}
