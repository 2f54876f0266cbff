import { withoutLineMarkers } from '../line-markers';
import type { Code, Name } from '../model';
import { type Group, isGroup, isLeaf, type Leaf, type Part, type Role, type Zone } from '../syntax/tree';

/** Hands out the parts of a group in order, without comments. The reader has seen to it that they make sense. */
export class Parts {
  /** The offset at which the last part that was taken ends. */
  end = 0;
  private leaf: Leaf | undefined;
  private group: Group | undefined;
  private index = -1;

  /** Those that start at `limit` or later are left out. */
  constructor(
    private readonly parts: readonly Part[],
    private readonly limit = Infinity,
  ) {
    this.advance();
  }

  get next(): Part | undefined {
    return this.leaf ?? this.group;
  }

  /** Where the next part starts. */
  get start(): number {
    return this.next?.start ?? this.end;
  }

  /** Whether this keyword or mark comes next. */
  at(text: string): boolean {
    const { leaf } = this;
    return leaf?.text === text && (leaf.role === 'punctuation' || leaf.role === 'keyword');
  }

  atLeaf(role: Role): boolean {
    return this.leaf?.role === role;
  }

  atGroup(zone: Zone, opener?: string): boolean {
    return this.group?.zone === zone && (opener === undefined || this.group.open?.text === opener);
  }

  accept(text: string): boolean {
    const found = this.at(text);
    if (found) this.advance();
    return found;
  }

  takeLeaf(): Leaf {
    const { leaf } = this;
    if (!leaf) throw new Error(`The syntax tree has no leaf at offset ${this.start}.`);
    this.advance();
    return leaf;
  }

  takeGroup(): Group {
    const { group } = this;
    if (!group) throw new Error(`The syntax tree has no group at offset ${this.start}.`);
    this.advance();
    return group;
  }

  /** The parts of the group that comes next. */
  enter(): Parts {
    return new Parts(this.takeGroup().children, this.limit);
  }

  takeName(): Name {
    const { text, start, end } = this.takeLeaf();
    return { text, start, end };
  }

  /** A leaf of code, or the code in the brackets that come next. */
  takeCode(): Code {
    if (this.leaf) return codeOf(this.takeLeaf());
    const group = this.takeGroup();
    const code = group.children[0];
    return isLeaf(code, 'code') ? codeOf(code) : noCodeIn(group);
  }

  advance(): void {
    this.end = this.next?.end ?? 0;
    let part: Part | undefined;
    do part = this.parts[++this.index];
    while (isLeaf(part, 'comment'));
    if (part && part.start >= this.limit) part = undefined;
    this.group = part && isGroup(part) ? part : undefined;
    this.leaf = part && !isGroup(part) ? part : undefined;
  }
}

function codeOf({ start, end, written }: Leaf): Code {
  return { start, end, text: withoutLineMarkers(written) };
}

/** The empty code just inside a group's opening bracket. */
export function noCodeIn({ open, start }: Group): Code {
  const at = open?.end ?? start;
  return { start: at, end: at, text: '' };
}
