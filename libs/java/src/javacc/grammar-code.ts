// The code of productions and lexical actions, from its typed tree to what the compiler asks for.
import {
  asciiString,
  type Embedding,
  fill,
  type Guess,
  type Hole,
  js,
  type LexicalAction,
  originAt,
  type ProductionCode,
  type Snippet,
} from '@jjlab/compiler';
import { type Code, lookaheadOf, type Production, walk } from '@jjlab/grammar';
import type { Context } from '../lower/context';
import { lowerCatch } from '../lower/exceptions';
import { arrow, call, foreign, give, id, type Js, type JsStatement, literal } from '../lower/js';
import { contextOf } from '../lower/members';
import type { JsModule } from '../lower/module';
import { print } from '../lower/print';
import { BOOLEAN, INT, isString, LONG, type Type, VOID } from '../model/types';
import { classScope } from '../resolve/scope';
import type { Expr, Routine, StmtOf } from '../tree/tree';
import { localsDeclaredBy, someNode } from '../tree/walk';
import { nodeTypeOf } from './ast-exports';
import { enter, isComplete, type Program } from './program';
import { resolveCondition, type ResolvedProduction, resolveProduction } from './resolve-production';

/** Where the compiler's own expression goes: a call of a production, a token, or a guess. */
interface Gap extends Hole {
  type: 'gap';
  args: Snippet;
}

interface Condition {
  statement: StmtOf<'require'>;
  /** Set if it is not the very code that its production asks. */
  routine?: Routine;
}

function mapValues<Key, From, To>(
  map: ReadonlyMap<Key, From>,
  convert: (value: From) => To,
): (key: Key) => To {
  const converted = new Map([...map].map(([key, value]) => [key, convert(value)]));
  return (key) => converted.get(key) as To;
}

function readsVariables(value: Expr): boolean {
  const own = new Set<unknown>();
  return someNode([value], (it) => {
    for (const local of localsDeclaredBy(it)) own.add(local);
    return it.kind === 'local' && !own.has(it.local);
  });
}

/** Making it resolves the code, and makes that the entries of the program. */
export class GrammarCode {
  readonly lexicalActions = new Map<Code, Routine>();
  private readonly productions = new Map<Production, ResolvedProduction>();
  /** As a scan asks them. One that needs its production's variables is absent. */
  private readonly scanConditions = new Map<Code, Condition>();

  constructor(private readonly program: Program) {
    const { tokens, productions } = program.context.checked.syntax;
    for (const { action } of tokens.kinds)
      if (action && !this.lexicalActions.has(action)) this.resolveLexicalAction(action);
    for (const production of productions.values()) {
      const resolved = resolveProduction(program, production);
      this.productions.set(production, resolved);
      if (production.expansion)
        walk(production.expansion, (it) => this.resolveForScans(lookaheadOf(it)?.condition, resolved));
    }
  }

  /** Call it once the program is analysed. */
  lower(module: JsModule): Omit<Embedding, 'finish'> {
    const { typed } = this.program.context;
    const asked = new Map<Code, Snippet<Gap>>();
    const production = mapValues(this.productions, (it) => this.lowerProduction(module, it, asked));
    const lexicalAction = mapValues(this.lexicalActions, (routine): LexicalAction => ({
      code: print(contextOf(module, routine).body(), typed),
      usesToken: someNode(routine.body, (it) => it.kind === 'local' && it.local.given === 'matchedToken'),
    }));
    const scanned = new Map(
      [...this.scanConditions].map(([code, { statement, routine }]) => [
        code,
        routine ? this.lowerCondition(contextOf(module, routine), statement) : asked.get(code),
      ]),
    );
    return {
      production,
      lexicalAction,
      scanCondition: (code, guess) => fill(scanned.get(code) ?? this.unaskable(code), guess),
      onlyReads: (code) => {
        const value = this.scanConditions.get(code)?.statement.value;
        return !value || module.input.effects.onlyReads(value);
      },
    };
  }

  private resolveLexicalAction(code: Code): void {
    const { classes, resolver, fragments } = this.program;
    const scope = classScope(resolver, classes.tokenManager, false);
    scope.declare({ name: 'matchedToken', given: 'matchedToken', type: classes.named('Token').rawType });
    scope.declare({ name: 'jjmatchedKind', given: 'jj_kind', type: INT });
    const body = scope.resolveAll(fragments.get('StatementsFragment', code));
    this.lexicalActions.set(
      code,
      enter(this.program, scope, [{ kind: 'action', body, isLast: false, site: scope.siteOf(code) }]),
    );
  }

  /** A scan lacks the production's variables. javac would find a field of the same name, or refuse. */
  private resolveForScans(code: Code | undefined, { conditions }: ResolvedProduction): void {
    if (!code || this.scanConditions.has(code)) return;
    const own = conditions.get(code);
    if (own && !readsVariables(own.value)) return void this.scanConditions.set(code, { statement: own });
    const scope = classScope(this.program.resolver, this.program.classes.parser, false);
    const statement = resolveCondition(this.program, scope, code);
    const isSound = own
      ? isComplete(statement.value)
      : !someNode([statement], (it) => it.remark?.code === 'unsupported-java');
    if (isSound)
      this.scanConditions.set(code, { statement, routine: enter(this.program, scope, [statement]) });
  }

  private unaskable({ start }: Code): Snippet<Gap> {
    const gap: Gap = { type: 'gap', args: '' };
    if (this.program.context.typed) return gap;
    const cause = 'a variable of its production';
    const message = `This predicate depends on ${cause}, which is not available. It was taken to hold wherever the input fits what it guards.`;
    return js<Gap>`(jj_host.assume(${(this.program.fragments.source.base ?? 0) + start}, ${asciiString(message)}, ${asciiString(cause)}), ${gap})`;
  }

  /** An expression, with the temporaries that it needs. */
  private printExpression(context: Context, value: Js): Snippet<Gap> {
    const body = context.withTemporaries([give(value)]);
    return print<Gap>([body.length > 1 ? call(arrow([], body)) : value], this.program.context.typed);
  }

  private lowerCondition(context: Context, { value, site }: StmtOf<'require'>): Snippet<Gap> {
    const { module, flow } = context;
    const test = context.lower(value);
    const guess = arrow([], foreign({ type: 'gap' }));
    return [
      originAt(module.positionOf(site)),
      this.printExpression(
        context,
        flow.mayBeUnknown(value) ? module.outside('predict', test, module.at(site), guess) : test,
      ),
    ];
  }

  private annotationOf(type: Type): string {
    if (!this.program.context.typed) return '';
    if (type.kind === 'primitive')
      return `: ${type === VOID || type === BOOLEAN ? type.name : type === LONG ? 'bigint' : 'number'}`;
    const isToken = type.kind === 'class' && type.class === this.program.classes.named('Token');
    return `: ${nodeTypeOf(this.program, type) ?? (isString(type) ? 'string' : isToken ? 'jj.Token' : 'any')}`;
  }

  private lowerProduction(
    module: JsModule,
    resolved: ResolvedProduction,
    asked: Map<Code, Snippet<Gap>>,
  ): ProductionCode {
    const { typed } = this.program.context;
    const { routine } = resolved;
    const context = contextOf(module, routine);
    context.holeOf = (args) => foreign({ type: 'gap', args: print(args, typed, ', ') } as Gap);
    const lines = <H extends Hole>(statements: JsStatement[]): Snippet<H> =>
      print<H>(context.withTemporaries(statements), typed);
    const closed = (value: Js): Snippet => this.printExpression(context, value) as Snippet;
    const parameters = routine.parameters.map((it) => context.nameOf(it).name + this.annotationOf(it.type));
    const statements = mapValues(resolved.statements, (it) => lines<Gap>(context.lowerAll(it)));
    for (const [code, it] of resolved.conditions) asked.set(code, this.lowerCondition(context, it));
    const nodeRule = mapValues(resolved.nodeRules, ({ value, site, course }) => {
      const rule = context.lower(value);
      return closed(
        context.flow.mayBeUnknown(value)
          ? module.outside('orElse', rule, module.at(site), arrow([], literal(true)), literal(course))
          : rule,
      );
    });
    const catches = mapValues(resolved.catches, (it) => {
      const { test, body } = lowerCatch(context, it, id('jj_error'));
      return { test: print<never>([test], typed), code: lines<never>(body) };
    });
    const nodes = mapValues(resolved.nodes, ({ creation, hooks }) => ({
      creation: closed(context.lower(creation)),
      hook: mapValues(new Map(Object.entries(hooks)), (it): Snippet => [closed(context.lower(it)), ';']),
    }));
    return {
      signature: `(${parameters.join(', ')})${this.annotationOf(routine.resultType)}`,
      mustReturn: routine.resultType !== VOID,
      scope: (lower) => lower(),
      statements: (code) => ({ code: statements(code) as Snippet, declares: false }),
      condition: <H extends Hole>(code: Code, guess: Guess<H>) => fill<Gap, H>(asked.get(code) ?? '', guess),
      nodeRule: (code, complete) =>
        resolved.comparedRules.has(code) ? nodeRule(code) : complete(nodeRule(code)),
      call: (source, invoke) => fill(statements(source), ({ args }) => invoke(args)),
      assignToken: (source, _, consume) => fill(statements(source), () => consume),
      catchClause: catches,
      newNode: (name) => nodes(name).creation,
      nodeHook: (hook, name) => nodes(name).hook(hook),
    };
  }
}
