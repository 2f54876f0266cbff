import { isNode } from '@jjlab/engine';
import type { AstNode, Node, ParseResult, Token } from '@jjlab/model';
import { isAccepted } from '../subject';

export type Change = 'now-rejected' | 'now-accepted' | 'tree' | 'ast';

export interface Contrast {
  change: Change;
  /** Equal for differences that probably have one cause. */
  cause: string;
}

type Part = Node | AstNode | Token;

/** Kinds are renumbered by unrelated edits, so a token is known by its name. */
function labelOf(part: Part | undefined): string {
  if (!part) return '';
  return part.name.startsWith('<token of kind') ? 'token' : part.name;
}

function contentOf(part: Part): string {
  return 'image' in part ? part.image : JSON.stringify('value' in part ? part.value : null);
}

/** Names the first place where two forests differ. */
function firstDifference(old: readonly Part[], now: readonly Part[]): string | undefined {
  const pending = [{ parent: '', old, now, index: 0 }];
  for (let top; (top = pending.at(-1));) {
    const [a, b] = [top.old.at(top.index), top.now.at(top.index)];
    top.index++;
    if (!a && !b) pending.pop();
    else if (!a || !b || labelOf(a) !== labelOf(b) || contentOf(a) !== contentOf(b))
      return `${top.parent} ${labelOf(a)} ${labelOf(b)}`;
    else if ('children' in a && 'children' in b)
      pending.push({ parent: a.name, old: a.children, now: b.children, index: 0 });
  }
  return undefined;
}

/** The innermost production that holds an offset. */
function productionAt(tree: Node | undefined, offset: number): string {
  let name = '';
  for (let node = tree; node;) {
    name = node.name;
    node = node.children
      .filter(isNode)
      .findLast((it) => it.offset <= offset && offset < it.offset + it.length);
  }
  return name;
}

/** Two rejections are alike, wherever they happen. A run that met a limit says nothing. */
export function contrast(old: ParseResult, now: ParseResult, verdictsOnly: boolean): Contrast | undefined {
  if (old.error?.kind === 'limit' || now.error?.kind === 'limit') return undefined;
  if (isAccepted(old) !== isAccepted(now)) {
    const [accepted, rejected] = isAccepted(old) ? [old, now] : [now, old];
    const change = accepted === old ? 'now-rejected' : 'now-accepted';
    const offset = (rejected.error ?? rejected.unread)?.offset ?? 0;
    return { change, cause: `${change} ${rejected.error?.kind} ${productionAt(accepted.tree, offset)}` };
  }
  if (!isAccepted(old) || verdictsOnly) return undefined;
  const inTree = firstDifference(old.tree ? [old.tree] : [], now.tree ? [now.tree] : []);
  if (inTree !== undefined) return { change: 'tree', cause: inTree };
  const inAst = old.ast && now.ast && firstDifference(old.ast, now.ast);
  return inAst === undefined ? undefined : { change: 'ast', cause: inAst };
}
