import { classScope } from '../link/emit-members';
import type { JavaClass } from '../model/java-class';
import { INT } from '../model/types';
import { braced } from '../translate/value';
import { classNameIn } from './generated-sources';
import { translateGenerated } from './production-code';
import type { Translation } from './translation';

/** Replaces those methods of the runtime that must make Java's objects. A grammar pays only for the classes that it uses. */
export class RuntimeHooks {
  private readonly installed = new Set<string>();

  constructor(private readonly translation: Translation) {}

  /** Call it until it gives false, with the linker finished in between: a hook can reach a class that needs another. */
  install(): boolean {
    const { classes, program, context } = this.translation;
    const { parser, tokenManager, generated, table } = classes;
    const { size } = this.installed;
    const isUsed = (name: string): boolean => {
      const type = table.findIfNamed(name);
      return type !== undefined && program.linker.classes.has(type);
    };
    const isCaught = (name: string): boolean =>
      isUsed(name) || [...program.caughtTypes].some((it) => classes.named(name).ancestors.has(it));
    const factory = table.findQualified(classNameIn(context.checked.options.TOKEN_FACTORY)?.split('.') ?? []);
    const isCustom =
      factory !== undefined ||
      table.findUserClass('Token') !== undefined ||
      (context.checked.options.TOKEN_EXTENDS !== '' &&
        classes.named('Token').superclass !== table.object.class);
    if (isCustom || isUsed('Token')) {
      this.keep(parser, 'jj_firstToken');
      this.once('jj_newToken', () => this.makeTokens(factory));
      if (context.typed && context.checked.options.USER_TOKEN_MANAGER)
        this.once('jj_fetch', () => this.adoptTokens());
    }
    if (isCaught('ParseException')) this.keep(parser, 'jj_unexpected');
    if (isCaught(generated.lexicalError)) this.keep(tokenManager, 'jj_noMatch');
    if (program.usesImage) this.keep(tokenManager, 'jj_gather');
    if (context.checked.options.COMMON_TOKEN_ACTION) this.once('jj_finish', () => this.finishTokens());
    return this.installed.size > size;
  }

  /** Without Java's own Token class, the first token only has to lack an image as that one does. */
  get firstToken(): string {
    return this.installed.has('jj_firstToken')
      ? ''
      : `jj_firstToken() ${braced(['return new jj.Token(0, null);'])}`;
  }

  private once(name: string, work: () => void): void {
    if (!this.installed.has(name)) work();
    this.installed.add(name);
  }

  private keep(owner: JavaClass, name: string): void {
    this.once(name, () =>
      owner.methods.get(name)?.forEach((it) => this.translation.program.linker.methodNamed(it, 'exact')),
    );
  }

  private makeTokens(factory: JavaClass | undefined): void {
    const { classes, program } = this.translation;
    const maker = factory ?? classes.table.findUserClass('Token');
    const scope = classScope(program, classes.tokenManager, false);
    scope.locals.set('kind', { jsName: 'kind', type: INT, slots: [] });
    const image = 'kind == 0 ? "" : jj_streamImage';
    const ways = maker
      ? [`${maker.qualifiedName}.newToken(kind, ${image})`, `${maker.qualifiedName}.newToken(kind)`]
      : [];
    const made = ways.map((it) => translateGenerated(scope, it)).find((it) => it.type.kind === 'class');
    const plain = `new ${program.linker.instantiate(classes.named('Token'))}(kind)`;
    // The user's constructor may have set no image; the token's own is right in any case.
    const lines = made
      ? [
          `const token = ${made.code};`,
          'token.kind = kind;',
          'if (token.image === null) token.jj_edits = null;',
          'return token;',
        ]
      : [`return ${plain};`];
    program.linker.codeOf(classes.tokenManager).members.push(`jj_newToken(kind) ${braced(lines)}`);
  }

  /** A token manager in JavaScript makes the runtime's tokens, which lack what Java's class has. */
  private adoptTokens(): void {
    const { classes, program } = this.translation;
    const made = translateGenerated(classScope(program, classes.parser, false), 'new Token()').code;
    const copy = `Object.assign(${made}, token, { specialToken: this.jj_adopt(token.specialToken) })`;
    program.linker
      .codeOf(classes.parser)
      .members.push(
        `jj_adopt(token) ${braced([`return !token || token.jj_types ? token : ${copy};`])}`,
        `jj_fetch(last) ${braced(['return (last.next = this.jj_adopt(super.jj_fetch(last)));'])}`,
      );
  }

  private finishTokens(): void {
    const { classes, program, context } = this.translation;
    const scope = classScope(program, classes.tokenManager, false);
    scope.locals.set('token', { jsName: 'token', type: classes.named('Token').rawType, slots: [] });
    const call = translateGenerated(scope, 'CommonTokenAction(token)');
    const option = context.checked.grammar.options.find(
      ({ name }) => name.text.toUpperCase() === 'COMMON_TOKEN_ACTION',
    )?.name ?? { start: 0, end: 0 };
    const line =
      call.type.kind === 'unknown'
        ? `${program.outside}.assume(${call.code}, ${program.steeringAt(scope, option, call)}, 'Each token', 'It was left as it is.');`
        : `${call.code};`;
    program.linker.codeOf(classes.tokenManager).members.push(`jj_finish(token) ${braced([line])}`);
  }
}
