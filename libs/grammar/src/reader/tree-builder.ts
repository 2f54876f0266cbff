import type { Group, Leaf, Role, SyntaxTree, Zone } from '../syntax/tree';
import { commentsBetween, type Cut } from './lexemes';
import type { Source } from './source';

/** Is given a file's lexemes in order, and adds the comments and the white space that lie between them. */
export class TreeBuilder {
  /** The innermost open group. */
  group: Group;
  private readonly root: Group;
  private readonly leaves: Leaf[] = [];
  private readonly groups: Group[] = [];
  /** The index and the offset at which the last leaf ends. */
  private doneTo = 0;
  private doneToOffset = 0;

  constructor(private readonly source: Source) {
    this.group = this.root = newGroup('file', 0, undefined);
  }

  add(role: Role, cut: Cut, isDefinition = false): Leaf {
    this.addComments(cut.from);
    const leaf = this.leaf(role, cut, isDefinition);
    this.group.children.push(leaf);
    return leaf;
  }

  /** Starts a group, for an item without a bracket. */
  enter(zone: Zone, index: number): Group {
    this.addComments(index);
    const group = newGroup(zone, this.source.offsetOf(index), this.group);
    this.group.children.push(group);
    this.groups.push(group);
    return (this.group = group);
  }

  open(zone: Zone, bracket: Cut): void {
    this.enter(zone, bracket.from).open = this.leaf('punctuation', bracket, false);
  }

  close(bracket: Cut): void {
    this.addComments(bracket.from);
    this.group.close = this.leaf('punctuation', bracket, false);
    this.leave(this.group.close.end);
  }

  /** Leaves a bracket open. Its group reaches up to the lexeme at `index`. */
  abandon(index: number): void {
    this.addComments(index);
    this.leave(this.source.offsetOf(index));
  }

  leave(end: number): void {
    this.group.end = end;
    this.group = this.group.parent ?? this.root;
  }

  /** Between two items: gives a way to take back all that is added from now on. */
  checkpoint(): () => void {
    const { root, leaves, groups, doneTo, doneToOffset } = this;
    const lengths = [root.children.length, leaves.length, groups.length];
    return () => {
      [root.children.length, leaves.length, groups.length] = lengths;
      this.group = root;
      this.doneTo = doneTo;
      this.doneToOffset = doneToOffset;
    };
  }

  /** For a trial, which is taken back. */
  jumpTo(index: number): void {
    this.doneTo = index;
  }

  /** The tree of all before an index. */
  finish(index: number): SyntaxTree {
    const { root, leaves, groups, source } = this;
    this.addComments(index);
    root.end = source.offsetOf(index);
    const text = source.written.slice(0, root.end);
    return { text, root, leaves, groups, spaceAtEnd: text.slice(this.doneToOffset) };
  }

  private addComments(to: number): void {
    if (to - this.doneTo < 2) return;
    for (const comment of commentsBetween(this.source.text, this.doneTo, to))
      this.group.children.push(this.leaf('comment', comment, false));
  }

  private leaf(role: Role, { from, to }: Cut, isDefinition: boolean): Leaf {
    const { source, group: parent } = this;
    const start = source.offsetOf(from);
    const end = source.offsetOf(to);
    const written = source.written.slice(start, end);
    const text = source.text === source.written ? written : source.text.slice(from, to);
    const spaceBefore = source.written.slice(this.doneToOffset, start);
    const leaf = { role, text, written, spaceBefore, start, end, parent, isDefinition };
    this.leaves.push(leaf);
    this.doneTo = to;
    this.doneToOffset = end;
    return leaf;
  }
}

function newGroup(zone: Zone, start: number, parent: Group | undefined): Group {
  return {
    zone,
    start,
    end: start,
    parent,
    open: undefined,
    children: [],
    close: undefined,
    brokenAt: undefined,
  };
}
