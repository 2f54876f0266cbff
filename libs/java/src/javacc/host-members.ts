import { asciiString } from '@jjlab/compiler';
import { walk } from '@jjlab/grammar';
import type { SettingPath, SettingValue } from '@jjlab/model';
import { classScope } from '../link/emit-members';
import type { Method } from '../model/members';
import { CHAR } from '../model/types';
import { assign } from '../translate/assignments';
import { convert, toText } from '../translate/conversions';
import { unknownValue } from '../translate/lifting';
import type { Scope } from '../translate/scope';
import { parseSetting, scopeForText, translateSetting } from '../translate/settings';
import { asUntranslatable, braced, defaultOf, type Value } from '../translate/value';
import { parameterSlot } from '../unknown/flow';
import type { Translation } from './translation';

/** The code that stands in for the program which would use the parser. */
export class HostMembers {
  private readonly scope: Scope;

  constructor(private readonly translation: Translation) {
    this.scope = classScope(translation.program, translation.classes.parser, false);
  }

  /** Expressions that give fields their values. */
  assignments(): string[] {
    return Object.entries(this.translation.context.host.fields ?? {}).flatMap(([path, value]) => {
      const setting = ['fields', path];
      const scope = scopeForText(this.scope, path, setting);
      const assignment = (): Value =>
        assign(scope, parseSetting(setting, path), (type) => translateSetting(scope, setting, value, type));
      return this.checked(setting, assignment)?.code ?? [];
    });
  }

  /** `jj_start`, which has a case for each production that takes arguments or gives a char. */
  start(): string {
    const { classes, context, program } = this.translation;
    const called = new Set<string>();
    for (const [{ expansion }] of classes.productions) {
      if (expansion) walk(expansion, (it) => it.type === 'call' && called.add(it.name.text));
    }
    const cases = [...classes.productions.values()].flatMap((method) => {
      const { name, parameters, resultType } = method;
      const isStart = name === context.host.start;
      const given = isStart ? (context.host.arguments ?? []) : [];
      if (given.length > parameters.length) {
        program.refuseSetting(
          ['arguments'],
          `there are ${given.length}, but ${name} takes ${parameters.length}`,
        );
      }
      if (parameters.length === 0 && resultType !== CHAR) return [];
      const args = parameters.map((_, i) =>
        this.argument(method, i, given.at(i), isStart || !called.has(name)),
      );
      const call = { code: `this[method](${args.join(', ')})`, type: resultType, from: [] };
      return [
        `case ${asciiString(name)}: return ${resultType === CHAR ? toText(this.scope, call).code : call.code};`,
      ];
    });
    const call = braced([cases.length > 0 ? `switch (name) ${braced(cases)}` : '', 'return this[method]();']);
    return `jj_start(name, method) ${braced([`try ${call} catch (thrown) ${braced(['throw $.named(thrown);'])}`])}`;
  }

  /**
   * A missing argument is unknown. A production that others call is seldom the start, and is spared the checks which
   * that would cost: there it gets Java's default, with an assumption.
   */
  private argument(method: Method, index: number, given: SettingValue | undefined, isEntry: boolean): string {
    const { scope } = this;
    const { name, start } = method.parameters[index];
    const type = method.parameterTypes[index];
    const cause = scope.program.missing.argument(method.name, name);
    if (!isEntry) {
      const message = `The settings give no argument for ${name}. It was taken to be ${defaultOf(type).replace('0n', '0')}.`;
      return `(jj_host.assume(${start}, ${asciiString(message)}, ${asciiString(cause)}), ${defaultOf(type)})`;
    }
    const setting = ['arguments', index];
    const known =
      given === undefined
        ? undefined
        : this.checked(setting, () => convert(scope, translateSetting(scope, setting, given, type), type));
    const value = known ?? unknownValue(scope, cause);
    scope.pass(value, [parameterSlot(method, index)]);
    return value.code;
  }

  private checked(setting: SettingPath, work: () => Value): Value | undefined {
    try {
      return work();
    } catch (thrown) {
      this.translation.program.refuseSetting(setting, asUntranslatable(thrown).message);
      return undefined;
    }
  }
}
