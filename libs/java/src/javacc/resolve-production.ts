import { nodeNameOf } from '@jjlab/compiler';
import {
  type Call,
  type CatchClause,
  type Code,
  type Expansion,
  type NodeAnnotation,
  partsOf,
  type Production,
  type Span,
  type Terminal,
} from '@jjlab/grammar';
import type { Method } from '../model/members';
import { BOOLEAN, INT, nameOfType, primitiveOf } from '../model/types';
import { bindCall, describeArguments, resolveArguments, valuesOf } from '../resolve/arguments';
import { assign } from '../resolve/assignments';
import { resolveAs, toPrimitive } from '../resolve/conversions';
import { resolveCatch } from '../resolve/exceptions';
import { orElse, unresolved, unsupported } from '../resolve/faults';
import { methodScope } from '../resolve/members';
import { missingArgument, missingValue } from '../resolve/missing';
import { memberOf } from '../resolve/names';
import type { Scope } from '../resolve/scope';
import type { Expression } from '../syntax/ast';
import type { Catch, Expr, Routine, Stmt, StmtOf } from '../tree/tree';
import { classNameIn } from './fill-template';
import { firstComplete, isComplete, type Program, resolveGenerated } from './program';

const LOOSER_THAN_COMPARISON = new Set(['||', '&&', '|', '^', '&', '==', '!=']);

/** JJTree pastes `jjtree.nodeArity() >` before the text, so in `#Name(>1 || flag)` it takes only the 1. `start` is the text's. */
function withArityInside(rule: Expression, start: number): Expression | undefined {
  const compare = (right: Expression): Expression => {
    const place = { start: right.start, end: right.end };
    const target: Expression = { ...place, kind: 'name', name: 'jjtree' };
    const left: Expression = { ...place, kind: 'call', target, name: 'nodeArity', args: [] };
    return withArityInside(right, start) ?? { ...place, kind: 'binary', operator: '>', left, right };
  };
  // What begins later stands in parentheses.
  if (rule.start > start) return undefined;
  if (rule.kind === 'conditional') return { ...rule, test: compare(rule.test) };
  const isLooser = rule.kind === 'binary' && LOOSER_THAN_COMPARISON.has(rule.operator);
  return isLooser ? { ...rule, left: compare(rule.left) } : undefined;
}

/** What JJTree writes around a node. */
export interface NodeCode {
  creation: Expr;
  hooks: Record<string, Expr>;
}

/** The pieces of a production, by the parts of the grammar that they come from. Together they are its routine. */
export interface ResolvedProduction {
  method: Method;
  routine: Routine;
  statements: Map<Code | Call | Terminal, Stmt[]>;
  conditions: Map<Code, StmtOf<'require'>>;
  nodeRules: Map<Code, StmtOf<'require'>>;
  /** Those that have the comparison of `#Name(>…)` in them. */
  comparedRules: Set<Code>;
  catches: Map<CatchClause, Catch>;
  nodes: Map<string, NodeCode>;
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

export function resolveCondition({ fragments }: Program, scope: Scope, code: Code): StmtOf<'require'> {
  const node = fragments.get('ExpressionFragment', code);
  return {
    kind: 'require',
    value: resolveAs(scope, node, BOOLEAN),
    subject: 'This predicate',
    course: '',
    site: scope.siteOf(node),
  };
}

export function resolveProduction(program: Program, production: Production): ResolvedProduction {
  return new ProductionResolver(program, production).resolved;
}

/** Its scopes are the blocks of the method that JavaCC would write. */
class ProductionResolver {
  readonly resolved: ResolvedProduction;
  private readonly lastActions: Code[];
  private readonly runsActions: boolean;

  constructor(
    private readonly program: Program,
    production: Production,
  ) {
    const { checked } = program.context;
    const { expansion, code, annotation, name } = production;
    const method = program.classes.methodOf(production);
    const { scope, parameters } = methodScope(program.resolver, method);
    const routine = {
      owner: method.owner,
      source: scope.source,
      parameters,
      resultType: method.resultType,
      body: [],
    };
    this.resolved = {
      method,
      routine,
      statements: new Map(),
      conditions: new Map(),
      nodeRules: new Map(),
      comparedRules: new Set(),
      catches: new Map(),
      nodes: new Map(),
    };
    this.lastActions = expansion ? lastActionsOf(expansion) : [code];
    this.runsActions = !checked.options.IGNORE_ACTIONS;
    this.inNode(scope, nodeNameOf(checked, production), annotation, annotation ?? name, (inside) => {
      if (!expansion || this.runsActions) this.action(expansion ? inside : inside.nested(), code);
      if (expansion) this.expansion(inside.nested(), expansion);
    });
    program.resolver.define(method, routine);
    program.reach.addEntry(routine);
  }

  private add(scope: Scope, place: Span, body: Stmt[], isLast = false): Stmt[] {
    this.resolved.routine.body.push({ kind: 'action', body, isLast, site: scope.siteOf(place) });
    return body;
  }

  private evaluate(scope: Scope, place: Span, value: Expr): Stmt[] {
    return this.add(scope, place, [{ kind: 'evaluate', value, site: scope.siteOf(place) }]);
  }

  private action(scope: Scope, code: Code): void {
    const body = scope.resolveAll(this.program.fragments.get('StatementsFragment', code));
    this.resolved.statements.set(code, this.add(scope, code, body, this.lastActions.includes(code)));
  }

  private condition(scope: Scope, code: Code | undefined): void {
    if (!code || this.resolved.conditions.has(code)) return;
    const condition = resolveCondition(this.program, scope, code);
    this.resolved.conditions.set(code, condition);
    this.add(scope, code, [condition]);
  }

  private expansion(scope: Scope, source: Expansion): void {
    const { context, fragments } = this.program;
    switch (source.type) {
      case 'terminal':
      case 'call':
        return this.runsActions ? this.unit(scope, source) : undefined;
      case 'action':
        return this.runsActions ? this.action(scope, source.code) : undefined;
      case 'guard':
        return this.condition(scope, source.lookahead.condition);
      case 'sequence':
        return source.units.forEach((it) => this.expansion(scope, it));
      case 'choice':
      case 'repetition':
        return partsOf(source).forEach((part) => {
          const inside = scope.nested();
          const test = context.checked.tests.testOf(part);
          const condition = test.type === 'token' ? undefined : test.condition;
          // A loop with `+` tests after its body.
          if (source.type === 'choice' || source.operator !== '+') this.condition(inside, condition);
          this.expansion(inside, part);
          this.condition(inside, condition);
        });
      case 'try':
        this.expansion(scope.nested(), source.body);
        for (const clause of source.catches) {
          const resolved = resolveCatch(
            scope,
            fragments.get('CatchFragment', clause.parameter),
            fragments.get('StatementsFragment', clause.body),
          );
          this.resolved.catches.set(clause, resolved);
          this.add(scope, clause, [{ kind: 'try', body: [], catches: [resolved], site: resolved.site }]);
        }
        return source.finalizer && this.action(scope.nested(), source.finalizer);
      case 'node': {
        const { annotation, body } = source;
        if (annotation.name.text === 'void' || !context.checked.jjtree) return this.expansion(scope, body);
        return this.inNode(scope, annotation.name.text, annotation, annotation, (it) =>
          this.expansion(it.nested(), body),
        );
      }
    }
  }

  /** Whatever happens to the assignment, the token is consumed or the production called. */
  private unit(scope: Scope, source: Terminal | Call): void {
    const { target } = source;
    if (source.type === 'terminal' && !target) return;
    const given = source.type === 'call' ? this.invocation(scope, source) : this.token(scope, source);
    const value = !target
      ? given
      : orElse(
          () => assign(scope, this.program.fragments.get('ExpressionFragment', target), () => given),
          (fault): Expr => ({
            kind: 'let',
            value: given,
            body: unresolved(scope.siteOf(target), fault),
            type: given.type,
          }),
        );
    this.resolved.statements.set(source, this.evaluate(scope, source, value));
  }

  private token(scope: Scope, source: Terminal): Expr {
    const token: Expr = { kind: 'token', type: this.program.classes.named('Token').rawType };
    return source.field ? memberOf(scope, scope.siteOf(source), token, source.field.text) : token;
  }

  /** The production is called even if the arguments do not fit, since the parse depends on that. */
  private invocation(scope: Scope, source: Call): Expr {
    const { classes, context, fragments } = this.program;
    const method = classes.methodOf(context.checked.syntax.calleeOf(source));
    const given = resolveArguments(scope, fragments.get('ExpressionsFragment', source.args));
    const call = bindCall(scope, [method], given, { receiverType: method.owner.ownType });
    if (call) return { kind: 'invoke', method, args: call.args, type: call.resultType };
    const site = scope.siteOf(source);
    const args = method.parameters.map(({ name }, i) =>
      missingValue(site, missingArgument(method.name, name), i === 0 ? valuesOf(given) : []),
    );
    const remark = unsupported(
      site,
      `${method.name}(${method.parameterTypes.map(nameOfType).join(', ')}) does not take (${describeArguments(given)})`,
    );
    return { kind: 'invoke', method, args, type: method.resultType, remark };
  }

  private inNode(
    outer: Scope,
    name: string | undefined,
    annotation: NodeAnnotation | undefined,
    place: Span,
    resolve: (scope: Scope) => void,
  ): void {
    if (name === undefined) return resolve(outer);
    const { classes, context, fragments } = this.program;
    const scope = outer.nested();
    const node = {
      name: 'jjtThis',
      given: 'jjtThis',
      type: classes.named(classes.generated.tree.nodeClassOf(name)).rawType,
    };
    // Some grammars use the name that JJTree gives to a production's own node.
    const locals = [node, ...(outer.findLocal(node.name) ? [] : [{ ...node, name: 'jjtn000' }])];
    const creation = this.creation(outer, name);
    this.add(
      scope,
      place,
      locals.map((it) => ({
        kind: 'declare',
        local: scope.declare(it),
        value: creation,
        site: scope.siteOf(place),
      })),
    );
    const names = context.checked.options.NODE_SCOPE_HOOK
      ? ['jjtreeOpenNodeScope', 'jjtreeCloseNodeScope']
      : [];
    const hooks = names.map((it): [string, Expr] => [
      it,
      { ...resolveGenerated(scope, `${it}(jjtThis)`), remark: undefined },
    ]);
    for (const [, hook] of hooks) this.evaluate(scope, place, hook);
    this.resolved.nodes.set(name, { creation, hooks: Object.fromEntries(hooks) });
    resolve(scope);
    const rule = annotation?.rule;
    if (!rule) return;
    const site = scope.siteOf(rule);
    const written = fragments.get('ExpressionFragment', rule);
    const compared = annotation.isGreaterThan ? withArityInside(written, rule.start) : undefined;
    if (compared) this.resolved.comparedRules.add(rule);
    const given = scope.resolve(compared ?? written);
    const value = orElse(
      () => toPrimitive(scope, given, (primitiveOf(given.type) ?? BOOLEAN) === BOOLEAN ? BOOLEAN : INT),
      (fault) => unresolved(site, fault, BOOLEAN),
    );
    const statement = {
      kind: 'require',
      value,
      subject: 'This value',
      course: 'The node was made from its scope.',
      site,
    } as const;
    this.resolved.nodeRules.set(rule, statement);
    this.add(scope, rule, [statement]);
  }

  /** A factory or a constructor that we cannot see is passed over, since the tree needs a real node. */
  private creation(scope: Scope, name: string): Expr {
    const { classes, context } = this.program;
    const { NODE_FACTORY, NODE_USES_PARSER } = context.checked.options;
    const nodeClass = classes.generated.tree.nodeClassOf(name);
    const factory = NODE_FACTORY === '*' ? nodeClass : classNameIn(NODE_FACTORY);
    const id = context.nodeNames.indexOf(name);
    const args = NODE_USES_PARSER ? `(this, ${id})` : `(${id})`;
    const ways = [
      ...(factory ? [`${factory}.jjtCreate${args}`] : []),
      `new ${nodeClass}${args}`,
      `new ${classes.generated.tree.simpleNode}(${id})`,
    ];
    const wanted = resolveGenerated(scope, ways[0]);
    const made = isComplete(wanted) ? wanted : (firstComplete(scope, ways) ?? wanted);
    // JJTree writes a factory into each class that it generates, which does what the constructor does.
    const isGenerated = factory === nodeClass && classes.named(nodeClass).isLibrary;
    if (wanted.kind !== 'missing' || !wanted.member || isGenerated || made === wanted) return made;
    return { kind: 'doubt', member: wanted.member, operand: made, site: wanted.site, type: made.type };
  }
}
