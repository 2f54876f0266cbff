import type { Context } from '../lower/context';
import * as js from '../lower/js';
import { give, id, type Js, type JsStatement, verbatim } from '../lower/js';
import type { JavaClass } from '../model/java-class';
import type { Field, Method } from '../model/members';
import { INT } from '../model/types';
import { classScope, type Scope } from '../resolve/scope';
import type { Stmt } from '../tree/tree';
import { classNameIn } from './fill-template';
import type { Glue } from './glue';
import { isProgram } from './launch-setting';
import { streamAccessOf, streamOpeningOf, tokenSourceOf } from './own-input';
import { enter, evaluating, firstComplete, isComplete, type Program, resolveGenerated } from './program';

/** Replaces those methods of the runtime that must make Java's objects. A grammar pays only for the classes that it uses. */
export class RuntimeHooks {
  private readonly glue: Glue[] = [];
  /** It is replaced once the user's first stream is reached. */
  private opening: Glue | undefined;
  private readonly installed = new Set<string | JavaClass>();

  constructor(private readonly program: Program) {}

  get allGlue(): Glue[] {
    return this.opening ? [...this.glue, this.opening] : this.glue;
  }

  /** Grows with each hook. One can reach a class that needs another. */
  get count(): number {
    return this.installed.size;
  }

  /** Whether syntax errors get JavaCC's own list of what was expected. */
  get needsRescans(): boolean {
    return this.installed.has('jj_unexpected') && this.program.context.checked.options.ERROR_REPORTING;
  }

  /** Without Java's own Token class, the first token only has to lack an image as that one does. */
  get firstToken(): js.JsMember[] {
    const plain = js.method('jj_firstToken', [], [give(verbatim('Verbatim', 'new jj.Token(0, null)'))]);
    return this.installed.has('jj_firstToken') ? [] : [plain];
  }

  install(): void {
    const { classes, reach, context } = this.program;
    const { parser, tokenManager, generated, table } = classes;
    const { options } = context.checked;
    const isUsed = (name: string): boolean => {
      const type = table.findIfNamed(name, generated);
      return type !== undefined && reach.classes.has(type);
    };
    const isCaught = (name: string): boolean =>
      isProgram(context) ||
      isUsed(name) ||
      [...reach.caughtTypes].some((it) => classes.named(name).ancestors.has(it));
    const factory = table.findQualified(classNameIn(options.TOKEN_FACTORY)?.split('.') ?? []);
    const isCustom =
      factory !== undefined ||
      table.findUserClass('Token', generated) !== undefined ||
      (options.TOKEN_EXTENDS !== '' && classes.named('Token').superclass !== table.object.class);
    if (isCustom || isUsed('Token')) {
      this.keep(parser, 'jj_firstToken');
      this.once('jj_newToken', () => this.makeTokens(factory));
      if (context.typed && options.USER_TOKEN_MANAGER) this.once('jj_fetch', () => this.adoptTokens());
    }
    if (isCaught('ParseException')) this.keep(parser, 'jj_unexpected');
    if (isCaught(generated.lexicalError)) {
      this.keep(tokenManager, 'jj_noMatch');
      this.once('lexical errors', () => this.translateErrors());
    }
    if ([...reach.fields].some((it) => it.annotation('Gathered') !== undefined))
      this.keep(tokenManager, 'jj_gather');
    if (options.COMMON_TOKEN_ACTION) this.once('jj_finish', () => this.finishTokens());
    this.joinInput();
  }

  private joinInput(): void {
    const { program } = this;
    const { classes, reach } = program;
    const { generated, parser, tokenManager, table } = classes;
    const { own, given, field } = generated.streams;
    const isMarked = (it: Field | Method): boolean =>
      (it.owner === parser || it.owner === tokenManager) && it.annotation('JavaStream') !== undefined;
    const below = (name: string): JavaClass[] => {
      const type = table.findIfNamed(name, generated);
      return [...reach.classes].filter((it) => !it.isLibrary && type !== undefined && it.ancestors.has(type));
    };
    if (own !== undefined || [...reach.fields].some(isMarked) || reach.members.some(isMarked)) {
      this.once('jj_stream', () => this.glue.push(...streamAccessOf(program)));
      const hasOwn = own !== undefined || [given, field].flatMap(below).length > 0;
      this.once(`jj_open ${hasOwn}`, () => (this.opening = streamOpeningOf(program, hasOwn)));
    }
    const sources = [
      ...(generated.takesAnyTokenManager ? [classes.named('TokenManager')] : []),
      ...below(tokenManager.name).filter((it) => it !== tokenManager && it.methods.has('getNextToken')),
    ];
    for (const type of sources) this.once(type, () => this.glue.push(tokenSourceOf(program, type)));
  }

  /** The runtime's other two lexical errors. */
  private translateErrors(): void {
    const { classes, resolver } = this.program;
    const scope = classScope(resolver, classes.tokenManager, false);
    scope.declare({ name: 'state', given: 'state', type: INT });
    scope.declare({ name: 'plain', given: 'plain', type: classes.table.object });
    const errors = ['jj_noSuchState(state, plain)', 'jj_endlessLoop(plain)'].map((it) =>
      resolveGenerated(scope, it),
    );
    const guarding = (call: string, error: Js): JsStatement[] => [
      js.attempt([give(verbatim('Verbatim', call))], { thrown: id('plain'), body: [js.raise(error)] }),
    ];
    const isEndless = verbatim(
      'Verbatim',
      'plain instanceof jj.TokenMgrError && !plain.jj_types && !this.input_stream.fault',
    );
    this.add(scope, evaluating(scope, errors), 'state', (context) => ({
      SwitchTo: guarding('super.SwitchTo(state)', context.lower(errors[0])),
      getNextToken: guarding(
        'super.getNextToken()',
        js.conditional(isEndless, context.lower(errors[1]), id('plain')),
      ),
    }));
  }

  private once(name: string | JavaClass, work: () => void): void {
    if (!this.installed.has(name)) work();
    this.installed.add(name);
  }

  private keep(owner: JavaClass, name: string): void {
    this.once(name, () => owner.methods.get(name)?.forEach((it) => this.program.reach.addMember(it)));
  }

  /** `methods` gives the body of each, by its name. They take `parameter`. */
  private add(
    scope: Scope,
    body: Stmt[],
    parameter: string,
    methods: (context: Context) => Record<string, JsStatement[]>,
  ): void {
    this.glue.push({
      owner: scope.frame.owner,
      routine: enter(this.program, scope, body),
      make: (context) =>
        Object.entries(methods(context)).map(([name, it]) =>
          js.method(name, [id(parameter)], context.withTemporaries(it)),
        ),
    });
  }

  private makeTokens(factory: JavaClass | undefined): void {
    const { classes, resolver, reach } = this.program;
    const maker = factory ?? classes.table.findUserClass('Token', classes.generated);
    const scope = classScope(resolver, classes.tokenManager, false);
    scope.declare({ name: 'kind', given: 'kind', type: INT });
    const args = maker ? ['kind, kind == 0 ? "" : jj_streamImage', 'kind'] : [];
    const made = firstComplete(
      scope,
      args.map((it) => `${maker?.qualifiedName}.newToken(${it})`),
    );
    if (!made) reach.instantiate(classes.named('Token'));
    this.add(scope, evaluating(scope, made ? [made] : []), 'kind', (context) => {
      const { module } = context;
      if (!made)
        return { jj_newToken: [give(js.construct(module.initialised(classes.named('Token')), id('kind')))] };
      const token = context.flow.mayBeUnknown(made)
        ? module.support('known', context.lower(made), js.literal('Each token'))
        : context.lower(made);
      // The user's constructor may have set no image; the token's own is right in any case.
      const rest = verbatim(
        'Verbatim',
        'token.kind = kind, token.image === null && (token.jj_edits = null), token',
      );
      return { jj_newToken: [js.declare('const', [id('token')], token), give(rest)] };
    });
  }

  /** A token manager in JavaScript makes the runtime's tokens, which lack what Java's class has. */
  private adoptTokens(): void {
    const scope = classScope(this.program.resolver, this.program.classes.parser, false);
    const made = resolveGenerated(scope, 'new Token()');
    const copyOf = (token: Js): Js =>
      verbatim(
        'Verbatim',
        '!token || token.jj_types ? token : Object.assign(',
        token,
        ', token, { specialToken: this.jj_adopt(token.specialToken) })',
      );
    this.add(scope, evaluating(scope, [made]), 'token', (context) => ({
      jj_adopt: [give(copyOf(context.lower(made)))],
      jj_fetch: [give(verbatim('Verbatim', 'token.next = this.jj_adopt(super.jj_fetch(token))'))],
    }));
  }

  private finishTokens(): void {
    const { classes, resolver, context } = this.program;
    const scope = classScope(resolver, classes.tokenManager, false);
    scope.declare({ name: 'token', given: 'token', type: classes.named('Token').rawType });
    const value = { ...resolveGenerated(scope, 'CommonTokenAction(token)'), remark: undefined };
    const option = context.checked.grammar.options.find(
      ({ name }) => name.text.toUpperCase() === 'COMMON_TOKEN_ACTION',
    );
    const site = scope.siteOf(option?.name ?? { start: 0, end: 0 });
    const body: Stmt[] = isComplete(value)
      ? evaluating(scope, [value])
      : [
          {
            kind: 'require',
            value: { ...value, site } as typeof value,
            subject: 'Each token',
            course: 'It was left as it is.',
            site,
          },
        ];
    this.add(scope, body, 'token', (it) => ({ jj_finish: it.lowerAll(body) }));
  }
}
