import { streamChoiceOf } from '@jjlab/compiler';
import type { SettingPath } from '@jjlab/model';
import { classScope } from '../link/emit-members';
import type { JavaClass } from '../model/java-class';
import { INT, nameOfType } from '../model/types';
import type { Scope } from '../translate/scope';
import { braced } from '../translate/value';
import { translateGenerated } from './production-code';
import type { Translation } from './translation';

/** Joins the runtime to the stream and the token manager that the settings name, which are Java classes. */
export class OwnInput {
  constructor(private readonly translation: Translation) {}

  /** A member of the token manager, which makes it read any of Java's streams, and text through the named one. */
  stream(): string | undefined {
    const { classes, context, program } = this.translation;
    const made = this.creation(['stream'], streamChoiceOf(context).ownClass, 'CharStream');
    if (!made) return undefined;
    const scope = this.scopeWith('stream', classes.named('CharStream'));
    scope.locals.set('count', { jsName: 'count', type: INT, slots: [] });
    const call = (name: string, args = ''): string => {
      const spellings = [name[0].toUpperCase() + name.slice(1), name];
      const calls = spellings.map((it) => translateGenerated(scope, `stream.${it}(${args})`));
      const found = calls.find((it) => it.type.kind !== 'unknown');
      if (!found) program.refuseSetting(['stream'], `CharStream has no method ${name}`);
      return `${name}: (stream${args && `, ${args}`}) => ${found?.code},`;
    };
    const methods = [
      ...['beginToken', 'readChar', 'getImage'].map((it) => call(it)),
      ...['getBeginLine', 'getBeginColumn', 'getEndLine', 'getEndColumn'].map((it) => call(it)),
      ...['backup', 'getSuffix'].map((it) => call(it, 'count')),
    ];
    const end = program.linker.classNamed(classes.table.jdk('java.io.IOException'));
    const body = `return $.charStreamOf(input.jj_types ? input : ${made}, ${end}, ${braced(methods)});`;
    return `jj_open(input) ${braced([body])}`;
  }

  /** An expression for the token manager over `input`. */
  tokenManager(): string | undefined {
    const { classes, context, program } = this.translation;
    const made = this.creation(['tokenManager'], context.host.tokenManager, 'TokenManager');
    if (!made) return undefined;
    const type = classes.named('TokenManager');
    const next = translateGenerated(this.scopeWith('source', type), 'source.getNextToken()').code;
    const lines = ['const source = this;', `return $.known(${next}, 'The next token');`];
    program.linker.codeOf(type).members.push(`getNextToken() ${braced(lines)}`);
    return made;
  }

  private creation(
    setting: SettingPath,
    name: string | undefined,
    interfaceName: string,
  ): string | undefined {
    if (name === undefined) return undefined;
    const { classes, program } = this.translation;
    const all = [...classes.table.userClasses.values()];
    const type = classes.table.findQualified(name.split('.')) ?? all.find((it) => it.name === name);
    const refuse = (reason: string): undefined => void program.refuseSetting(setting, reason);
    if (!type) return refuse(`there is no class ${name} in the grammar or its sources`);
    if (!type.ancestors.has(classes.named(interfaceName)))
      return refuse(`${name} does not implement ${interfaceName}`);
    const scope = this.scopeWith('input', classes.table.object.class);
    const reader = 'new jjlab.StreamReader(input)';
    const signatures = type.constructors.map((it) => it.parameterTypes.map(nameOfType).join());
    const args = Object.entries({
      Reader: reader,
      String: `jjlab.StreamReader.readAll(${reader})`,
      'Reader,int,int': `${reader}, 1, 1`,
    }).find(([signature]) => signatures.includes(signature))?.[1];
    if (!args)
      return refuse(
        `${name} has no constructor that takes a Reader, a String, or a Reader with a line and a column`,
      );
    return translateGenerated(scope, `new ${type.qualifiedName}(${args})`).code;
  }

  private scopeWith(name: string, type: JavaClass): Scope {
    const scope = classScope(this.translation.program, this.translation.classes.parser, true);
    scope.locals.set(name, { jsName: name, type: type.rawType, slots: [] });
    return scope;
  }
}
