import type { Expression, ExpressionOf } from '../syntax/ast';
import { type AnyNode, walkSyntax } from '../syntax/walk';
import { changesReceiver } from '../unknown/effects';
import type { Fragments } from './fragments';

/** Methods of the JDK and of JavaCC's classes that change nothing. */
const QUERY =
  /^(get|is|has|contains|equals|compare|startsWith|endsWith|indexOf|lastIndexOf|length$|size$|charAt|codePoint|substring|to[A-Z]|trim|strip|valueOf|parse[A-Z]|asList|of$|abs$|min$|max$|ordinal$|name$|empty$|peek|nodeArity|jjtGet|regionMatches)/;
/** They look like queries. Without arguments, `get` and `matches` may be those of a Supplier and a Matcher. */
const NO_QUERY = /^(getNextToken|getAnd[A-Z]|getChars|compareAndSet)/;
const NO_QUERY_WITHOUT_ARGUMENTS = /^(get|getAs[A-Z]\w+)$/;
/** How far a scan has looked depends on what it tried before. */
const SCAN_STATE = new Set(['jj_la', 'jj_lastpos']);

/** Tells, by names alone, whether code changes nothing and so can be left out when its answer is known. */
export class ReadOnlyFinder {
  constructor(
    private readonly user: Pick<Fragments, 'methods' | 'classNames'>,
    private readonly productions: ReadonlySet<string>,
  ) {}

  /** In doubt it says no. */
  onlyReads(condition: Expression): boolean {
    const reached = new Set<AnyNode>([condition]);
    for (const root of reached) {
      const locals = new Set<string>();
      let isReadOnly = true;
      walkSyntax(root, (node) => {
        if (node.kind === 'variables') for (const { name } of node.variables) locals.add(name);
        if (node.kind === 'method') for (const { name } of node.parameters ?? []) locals.add(name);
        if (node.kind === 'call')
          for (const method of this.user.methods.get(node.name) ?? []) reached.add(method);
        return (isReadOnly &&= this.isHarmless(node, locals));
      });
      if (!isReadOnly) return false;
    }
    return true;
  }

  private isHarmless(node: AnyNode, locals: ReadonlySet<string>): boolean {
    const isLocal = (it: Expression): boolean => it.kind === 'name' && locals.has(it.name);
    switch (node.kind) {
      case 'assign':
        return isLocal(node.target);
      case 'step':
        return isLocal(node.operand);
      case 'call':
        return this.isQuery(node);
      case 'new':
        return !node.body && !this.user.classNames.has(node.type.names.at(-1) ?? '');
      case 'name':
      case 'field':
        return !SCAN_STATE.has(node.name);
      default:
        return node.kind !== 'reference';
    }
  }

  /** The user's methods of that name are judged by their bodies. */
  private isQuery({ name, target, args }: ExpressionOf<'call'>): boolean {
    if (this.productions.has(name) || NO_QUERY.test(name)) return false;
    if (args.length === 0 && NO_QUERY_WITHOUT_ARGUMENTS.test(name)) return false;
    if (QUERY.test(name) || (name === 'matches' && args.length > 0)) return true;
    return (
      this.user.methods.has(name) &&
      (!target || !(changesReceiver(name) || /^(print|write|read|backup|SwitchTo)/.test(name)))
    );
  }
}
