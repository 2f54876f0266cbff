import { asciiString } from '@jjlab/compiler';
import { error, type Problem, walk } from '@jjlab/grammar';
import { classScope } from '../link/emit-members';
import type { Method } from '../model/members';
import { CHAR, VOID } from '../model/types';
import { assign } from '../translate/assignments';
import { convert, toText } from '../translate/conversions';
import { unknownValue } from '../translate/lifting';
import type { Scope } from '../translate/scope';
import { parseSetting, scopeForText, SETTINGS, translateSetting } from '../translate/settings';
import { braced, defaultOf, Untranslatable, type Value } from '../translate/value';
import { parameterSlot } from '../unknown/flow';
import type { Translation } from './production-code';

/** The code that stands in for the program which would use the parser. */
export class HostMembers {
  readonly problems: Problem[] = [];
  private readonly scope: Scope;

  constructor(private readonly translation: Translation) {
    this.scope = classScope(translation.program, translation.classes.parser, false);
  }

  /** Expressions that give fields their values. */
  assignments(): string[] {
    return Object.entries(this.translation.context.host.fields ?? {}).flatMap(([path, value]) => {
      const scope = scopeForText(this.scope, SETTINGS, path);
      return (
        this.checked(`the field ${path}`, () =>
          assign(scope, parseSetting(path), (type) => translateSetting(scope, value, type)),
        )?.code ?? []
      );
    });
  }

  /** `jj_start`, which has a case for each production that takes arguments or gives a char. */
  start(): string {
    const { classes, context } = this.translation;
    const called = new Set<string>();
    for (const [{ expansion }] of classes.productions)
      if (expansion) walk(expansion, (it) => it.type === 'call' && called.add(it.name.text));
    const cases = [...classes.productions.values()].flatMap((method) => {
      const isStart = method.name === context.host.start;
      const given = isStart ? (context.host.arguments ?? []) : [];
      if (given.length > method.parameters.length)
        this.refuse(
          `The settings give ${given.length} arguments, but ${method.name} takes ${method.parameters.length}.`,
        );
      if (method.parameters.length === 0 && method.resultType !== CHAR) return [];
      const args = method.parameterTypes.map((type, i) => {
        const value =
          i < given.length
            ? this.checked(`argument ${i + 1}`, () =>
                convert(this.scope, translateSetting(this.scope, given[i], type), type),
              )
            : undefined;
        return this.argument(method, i, value, isStart || !called.has(method.name));
      });
      const call = { code: `this[method](${args.join(', ')})`, type: method.resultType, from: [] };
      return [
        `case ${asciiString(method.name)}: return ${method.resultType === CHAR ? toText(this.scope, call).code : call.code};`,
      ];
    });
    return `jj_start(name, method) ${braced([cases.length > 0 ? `switch (name) ${braced(cases)}` : '', 'return this[method]();'])}`;
  }

  /**
   * A missing argument is unknown. A production that others call is seldom the start, and is spared the checks which
   * that would cost: there it gets Java's default, with an assumption.
   */
  private argument(method: Method, index: number, given: Value | undefined, isEntry: boolean): string {
    const { name, start } = method.parameters[index];
    const type = method.parameterTypes[index];
    if (!given && !isEntry && type !== VOID) {
      const message = `The settings give no argument for ${name}. It was taken to be ${defaultOf(type).replace(/0n/, '0')}.`;
      return `(jj_host.assume(${start}, ${asciiString(message)}), ${defaultOf(type)})`;
    }
    const value = given ?? unknownValue(this.scope, `the argument ${name} of ${method.name}`);
    this.scope.pass(value, [parameterSlot(method, index)]);
    return value.code;
  }

  private checked(what: string, work: () => Value): Value | undefined {
    try {
      return work();
    } catch (thrown) {
      if (!(thrown instanceof Untranslatable)) throw thrown;
      this.refuse(`The setting for ${what} cannot be used: ${thrown.message}.`);
      return undefined;
    }
  }

  private refuse(message: string): void {
    this.problems.push(
      error(
        'bad-setting',
        this.translation.context.checked.grammar.parserName ?? { start: 0, end: 0 },
        message,
      ),
    );
  }
}
