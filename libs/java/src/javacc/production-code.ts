import {
  type Guess,
  type Hole,
  js,
  methodNameOf,
  originAt,
  type ProductionCode,
  type Snippet,
} from '@jjlab/compiler';
import type { Call, CatchClause, Code, Expansion, Production, Terminal } from '@jjlab/grammar';
import { methodScope, selfContained } from '../link/emit-members';
import { BOOLEAN, INT, isString, LONG, primitiveOf, type Type, VOID } from '../model/types';
import { HOLE, markOrigin, type Seam } from '../seam';
import type { Expression } from '../syntax/ast';
import { parseJava } from '../syntax/parse';
import { translateArguments } from '../translate/arguments';
import { assign } from '../translate/assignments';
import { callProduction } from '../translate/calls';
import { toPrimitive, translateAs } from '../translate/conversions';
import { translateCatch } from '../translate/exceptions';
import type { Scope } from '../translate/scope';
import { scopeForText } from '../translate/settings';
import { translateBlock } from '../translate/blocks';
import { asUntranslatable, type Value } from '../translate/value';
import { memberVariable, read } from '../translate/variables';
import { nodeTypeOf } from './ast-exports';
import { classNameIn } from './generated-sources';
import type { Translation } from './translation';

/** The condition of a LOOKAHEAD. */
export function translatePredicate<H extends Hole>(
  { seam }: Translation,
  scope: Scope,
  node: Expression,
  guess: Guess<H>,
): Snippet<H> {
  const { program } = scope;
  const value = selfContained(scope, () => translateAs(scope, node, BOOLEAN));
  const [origin, code] = [originAt(node.start), seam.snippet(value.code)];
  if (!scope.mayBeUnknown(value)) return [origin, code];
  return js<H>`${origin}${program.outside}.predict(${code}, ${program.steeringAt(scope, node, value)}, () => ${guess()})`;
}

/** An expression that JJTree or JavaCC would write. */
export function translateGenerated(outer: Scope, text: string): Value {
  const scope = scopeForText(outer, text);
  return scope.program.silently(() => scope.translate(parseJava('ExpressionFragment', text)));
}

/** The actions after which nothing more is parsed, so that their `return` only gives the value. */
function lastActionsOf(expansion: Expansion | undefined): Code[] {
  if (expansion?.type === 'action') return [expansion.code];
  if (expansion?.type === 'choice') return expansion.alternatives.flatMap(lastActionsOf);
  if (expansion?.type === 'sequence') return lastActionsOf(expansion.units.at(-1));
  return expansion?.type === 'node' || (expansion?.type === 'repetition' && expansion.operator === '?')
    ? lastActionsOf(expansion.body)
    : [];
}

function typeScriptTypeOf(type: Type): string {
  if (type === VOID || type === BOOLEAN) return type.name;
  if (type.kind === 'primitive') return type === LONG ? 'bigint' : 'number';
  return isString(type)
    ? 'string'
    : type.kind === 'class' && type.class.name === 'Token'
      ? 'jj.Token'
      : 'any';
}

export class JavaProduction implements ProductionCode {
  readonly signature: string;
  readonly mustReturn: boolean;
  private current: Scope;
  private readonly lastActions: Code[];

  constructor(
    private readonly translation: Translation,
    production: Production,
  ) {
    const method = translation.classes.methodOf(production);
    const { scope, parameters } = methodScope(translation.program, method);
    const annotate = (type: Type): string =>
      translation.context.typed ? `: ${nodeTypeOf(translation, type) ?? typeScriptTypeOf(type)}` : '';
    this.current = scope;
    this.signature = `(${parameters.map((it, i) => it + annotate(method.parameterTypes[i])).join(', ')})${annotate(method.resultType)}`;
    this.mustReturn = method.resultType !== VOID;
    this.lastActions = production.expansion ? lastActionsOf(production.expansion) : [production.code];
  }

  scope(lower: () => void, nodeName?: string): void {
    const outer = this.current;
    this.current = outer.nested();
    if (nodeName !== undefined) {
      const { classes } = this.translation;
      const node = {
        jsName: 'jjtThis',
        type: classes.named(classes.generated.nodeClassOf(nodeName)).rawType,
        slots: [],
      };
      this.current.locals.set('jjtThis', node);
      // Some grammars use the name that JJTree gives to a production's own node.
      if (!outer.findLocal('jjtThis')) this.current.locals.set('jjtn000', node);
    }
    lower();
    this.current = outer;
  }

  statements(code: Code): { code: Snippet; declares: boolean } {
    const statements = this.translation.fragments.get('StatementsFragment', code);
    this.current.frame.body = this.lastActions.includes(code) ? statements : undefined;
    const text = translateBlock(this.current, statements).filter(Boolean).join('\n');
    return { code: this.seam.snippet(text), declares: false };
  }

  condition<H extends Hole>(code: Code, guess: Guess<H>): Snippet<H> {
    return translatePredicate(this.translation, this.current, this.expressionOf(code), guess);
  }

  nodeRule(code: Code): Snippet {
    const scope = this.current;
    const node = this.expressionOf(code);
    const given = selfContained(scope, () => scope.translate(node));
    const value = this.orUnknown(code, () =>
      toPrimitive(scope, given, (primitiveOf(given.type) ?? BOOLEAN) === BOOLEAN ? BOOLEAN : INT),
    );
    if (!scope.mayBeUnknown(value)) return this.seam.snippet(value.code);
    const { program } = scope;
    return this.seam.snippet(
      `${program.outside}.orElse(${value.code}, ${program.steeringAt(scope, node, value)}, () => true, 'The node was made from its scope.')`,
    );
  }

  call<H extends Hole>(call: Call, invoke: (args: Snippet) => H): Snippet<H> {
    const scope = this.current;
    const { classes, context } = this.translation;
    let invocation = '';
    const run = (): Value => {
      const args = translateArguments(
        scope,
        this.translation.fragments.get('ExpressionsFragment', call.args),
      );
      const method = classes.methodOf(context.checked.syntax.calleeOf(call));
      const value = callProduction(scope, call, method, args);
      invocation = value.code;
      return value;
    };
    const text = this.statement(call, call.target, run);
    const opening = `this.${methodNameOf(call.name.text)}(`;
    const at = invocation.startsWith(opening) && invocation.endsWith(')') ? text.lastIndexOf(invocation) : -1;
    const before = text.slice(0, at);
    if (at < 0 || before.includes('=>')) return this.seam.snippet(text);
    const args = this.seam.snippet(invocation.slice(opening.length, -1));
    return this.seam.snippet(before + HOLE + text.slice(at + invocation.length), invoke(args));
  }

  assignToken<H extends Hole>(terminal: Terminal, target: Code, consume: H): Snippet<H> {
    const scope = this.current;
    const token = { code: HOLE, type: this.translation.classes.named('Token').rawType, from: [] };
    const text = this.statement(terminal, target, () =>
      terminal.field ? read(scope, memberVariable(scope, terminal, token, terminal.field.text)) : token,
    );
    return this.seam.snippet(text, consume);
  }

  catchClause({ parameter, body }: CatchClause, thrown: string): { test: Snippet; code: Snippet } {
    const { fragments } = this.translation;
    this.current.frame.body = undefined;
    const block = {
      kind: 'block',
      statements: fragments.get('StatementsFragment', body),
      start: body.start,
      end: body.end,
    } as const;
    const { test, lines } = translateCatch(
      this.current,
      fragments.get('CatchFragment', parameter),
      block,
      thrown,
    );
    return { test: this.seam.snippet(test), code: this.seam.snippet(lines.join('\n')) };
  }

  newNode(name: string, id: string): Snippet {
    const { NODE_FACTORY, NODE_USES_PARSER } = this.translation.context.checked.options;
    const nodeClass = this.translation.classes.generated.nodeClassOf(name);
    const factory = NODE_FACTORY === '*' ? nodeClass : classNameIn(NODE_FACTORY);
    const args = NODE_USES_PARSER ? `(this, ${id})` : `(${id})`;
    // A factory or constructor that we cannot see is passed over, since the tree needs a real node.
    const ways = [
      ...(factory ? [`${factory}.jjtCreate${args}`] : []),
      `new ${nodeClass}${args}`,
      `new SimpleNode(${id})`,
    ];
    let made: Value | undefined;
    for (const way of ways) if (made?.type.kind !== 'class') made = translateGenerated(this.current, way);
    return this.seam.snippet(made?.code ?? '');
  }

  nodeHook(hook: string): Snippet {
    return this.seam.snippet(`${translateGenerated(this.current, `${hook}(jjtThis)`).code};`);
  }

  private get seam(): Seam {
    return this.translation.seam;
  }

  private expressionOf(code: Code): Expression {
    return this.translation.fragments.get('ExpressionFragment', code);
  }

  /** Whatever happens to the assignment, the token is consumed or the production called. */
  private statement(unit: Call | Terminal, target: Code | undefined, run: () => Value): string {
    const scope = this.current;
    const { code } = selfContained(scope, () => {
      const value = run();
      return target
        ? this.orUnknown(target, () => assign(scope, this.expressionOf(target), () => value), value)
        : value;
    });
    return `${markOrigin(unit.start)}${code};`;
  }

  private orUnknown(
    code: Code,
    work: () => Value,
    fallback: Value = { code: 'true', type: BOOLEAN, from: [] },
  ): Value {
    try {
      return work();
    } catch (thrown) {
      const { message, setting } = asUntranslatable(thrown);
      this.translation.program.warn(this.current, code, message, setting);
      return fallback;
    }
  }
}
