// The reader says where items start. Within one, nothing is an error: a bracket that cannot go on is left open.
import { type Grammar, type ReadResult, walk } from '@jjlab/grammar';
import { TreeBuilder } from './builder';
import {
  type Group,
  isGroup,
  isLeaf,
  isMark,
  type ItemZone,
  type Role,
  type SyntaxTree,
  zoneOf,
} from './tree';

export const TOKEN_ROLES = ['TOKEN', 'SKIP', 'MORE', 'SPECIAL_TOKEN'];
const HEAD_KEYWORDS = ['JAVACODE', 'public', 'protected', 'private', 'throws'];
const EXPANSION_KEYWORDS = ['LOOKAHEAD', 'try', 'catch', 'finally'];

export function readTree({ grammar, itemStarts }: ReadResult): SyntaxTree {
  const builder = new TreeBuilder(grammar);
  const reader = new TreeReader(builder, grammar);
  for (const limit of [...itemStarts, Infinity])
    builder.item(itemZoneAt(builder), limit, () => reader.step());
  builder.takeComments();
  return builder.tree;
}

function itemZoneAt(builder: TreeBuilder): ItemZone {
  const { text } = builder.next;
  if (text === 'options' && (builder.tree.groups.length === 0 || builder.after(builder.next).text === '{'))
    return 'optionsItem';
  if (text === 'PARSER_BEGIN') return 'parserItem';
  if (text === 'TOKEN_MGR_DECLS') return 'managerItem';
  return text === '<' || TOKEN_ROLES.includes(text) ? 'tokensItem' : 'productionItem';
}

class TreeReader {
  /** Code that no bracket marks, by its offset. Only the model knows where it ends. */
  private readonly unbracketed = new Map<number, { role: Role; end: number }>();
  /** By the offset of a call's name, that of the bracket before its arguments. Type arguments may lie between. */
  private readonly calls = new Map<number, number>();

  constructor(
    private readonly builder: TreeBuilder,
    { items }: Grammar,
  ) {
    for (const item of items) {
      if (item.type !== 'production') continue;
      this.unbracketed.set(item.returnType.start, { role: 'type', end: item.returnType.end });
      if (!item.expansion) continue;
      walk(item.expansion, (it) => {
        if (it.type === 'call') this.calls.set(it.name.start, it.args.start - 1);
        if ('target' in it && it.target)
          this.unbracketed.set(it.target.start, { role: 'code', end: it.target.end });
      });
    }
  }

  step(): void {
    const { builder } = this;
    const code = this.unbracketed.get(builder.nextOffset);
    if (code) return builder.takeUpTo(code.role, code.end);
    if (builder.close()) return;
    if (builder.next.text === '}' && builder.group.open) return builder.abandon();
    switch (builder.group.zone) {
      case 'optionsItem':
        return this.inHead(['options'], 'options');
      case 'managerItem':
        return this.inHead(['TOKEN_MGR_DECLS'], 'code');
      case 'tokensItem':
        return builder.next.text === '<'
          ? builder.open('states')
          : this.inHead([...TOKEN_ROLES, 'IGNORE_CASE'], 'rules');
      case 'parserItem':
        return this.inParserUnit();
      case 'productionItem':
        return this.inProductionHead();
      case 'options':
        return this.takeAs(
          isMark(builder.previous, '=') || /^(true|false)$/.test(builder.next.text) ? 'keyword' : 'option',
        );
      case 'states':
        return this.inStates();
      case 'rules':
        if (builder.next.text === '<') return builder.open('pattern');
        if (builder.next.text === '{') return builder.takeCode();
        return this.takeAs(isMark(builder.previous, ':') ? 'state' : 'word');
      case 'pattern':
      case 'regex':
        return this.inRegex();
      case 'characters':
      case 'count':
        return /^["'\d,-]/.test(builder.next.text) ? this.takeAs('word') : builder.abandon();
      default:
        return this.inExpansion();
    }
  }

  /** Gives the role to a name. Any other lexeme has its own. */
  private takeAs(role: Role, isDefinition = false): void {
    const { type } = this.builder.next;
    if (type === 'name') this.builder.take(role, isDefinition);
    else this.builder.take(type === 'symbol' ? 'punctuation' : type === 'number' ? 'number' : 'string');
  }

  private inHead(keywords: string[], body: Group['zone']): void {
    const { builder } = this;
    if (builder.next.text !== '{') this.takeAs(keywords.includes(builder.next.text) ? 'keyword' : 'word');
    else if (body === 'code') builder.takeCode();
    else builder.open(body);
  }

  private inParserUnit(): void {
    const { builder } = this;
    const { text } = builder.next;
    const isFirstClose = text === ')' && !builder.group.children.some((it) => isMark(it, ')'));
    this.takeAs(text === 'PARSER_BEGIN' || text === 'PARSER_END' ? 'keyword' : 'parser');
    if (isFirstClose) builder.takeParserCode();
  }

  private inStates(): void {
    const { builder } = this;
    const { text } = builder.next;
    if (TOKEN_ROLES.includes(text) || text === ':' || text === '{') builder.abandon();
    else this.takeAs('state', true);
  }

  private inProductionHead(): void {
    const { builder } = this;
    const { next, group } = builder;
    if (next.text === '(') return builder.takeCode();
    if (next.text === '{') {
      const hasDeclarations = group.children.some((it) => isGroup(it) && it.open?.text === '{');
      return hasDeclarations ? builder.open('expansion') : builder.takeCode();
    }
    if (this.isNodeName()) return this.takeAs('node');
    if (isLeaf(builder.previous, 'type')) return this.takeAs('production', true);
    this.takeAs(HEAD_KEYWORDS.includes(next.text) ? 'keyword' : 'word');
  }

  private isNodeName(): boolean {
    const { previous, group } = this.builder;
    return isMark(previous, '#') || (isMark(previous, '.') && isLeaf(group.children.at(-2), 'node'));
  }

  private inExpansion(): void {
    const { builder } = this;
    const { next, previous } = builder;
    const callee = isLeaf(previous, 'production') ? previous : undefined;
    const argumentsAt = callee && this.calls.get(callee.start);
    if (next.text === '<' && argumentsAt !== undefined) return builder.takeUpTo('type', argumentsAt);
    if (next.text === '<') return builder.open('pattern');
    if (next.text === '[') return builder.open('expansion');
    if (next.text === '{') return isMark(previous, 'try') ? builder.open('expansion') : builder.takeCode();
    if (next.text === '(') {
      if (isMark(previous, 'LOOKAHEAD')) return builder.open('lookahead');
      const opensCode =
        callee || isLeaf(previous, 'type') || isLeaf(previous, 'node') || isMark(previous, 'catch');
      return opensCode ? builder.takeCode() : builder.open('expansion');
    }
    if (next.type !== 'name') return this.closesOuterGroup() ? builder.abandon() : this.takeAs('word');
    if (this.isNodeName()) return builder.take('node');
    if (isMark(previous, '.')) return builder.take('word');
    const isCall = this.calls.has(builder.nextOffset);
    if (!isCall && EXPANSION_KEYWORDS.includes(next.text)) return builder.take('keyword');
    builder.take(isCall || builder.after(next).text === '(' ? 'production' : 'word');
  }

  private closesOuterGroup(): boolean {
    const { next, group } = this.builder;
    const opener = next.text === ')' ? '(' : next.text === ']' ? '[' : undefined;
    return opener !== undefined && group.open?.text !== '{' && group.parent?.open?.text === opener;
  }

  private inRegex(): void {
    const { builder } = this;
    const { next, previous, group } = builder;
    const follower = builder.after(next);
    if (isLeaf(previous, 'token') && (next.text !== ':' || !previous.isDefinition)) return builder.abandon();
    if (next.type === 'name') {
      if (follower.text === '(') return builder.abandon();
      const isLabel = group.zone === 'pattern' && (!previous || isMark(previous, '#'));
      return isLabel
        ? builder.take('token', follower.text === ':' || previous !== undefined)
        : builder.take('word');
    }
    if (next.text === '<') {
      const startsDefinition =
        follower.text === '#' || (follower.type === 'name' && builder.after(follower).text === ':');
      return startsDefinition ? builder.abandon() : builder.open('pattern');
    }
    if (next.text === '(') return builder.open('regex');
    if (next.text === '[') return builder.open('characters');
    if (next.text === '{' && zoneOf(previous) === 'regex') return builder.open('count');
    const fits = next.type !== 'symbol' || '|*+?~'.includes(next.text) || (next.text === '#' && !previous);
    if (fits || (next.text === ':' && isLeaf(previous, 'token'))) this.takeAs('word');
    else builder.abandon();
  }
}
