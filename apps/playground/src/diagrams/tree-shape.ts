// Where the nodes of a drawn tree stand. Each subtree has a strip of its own, so the tokens read from left to
// right as the input does, and what is on screen can be found without looking at the rest.
import { columnsOf } from '@jjlab/diagrams';
import type { Forest } from '../run/forest';
import { excerpt } from '../views/text';
import { TreeLayout, type Collapsed } from '../views/tree-layout';

export const NODE_HEIGHT = 36;
export const LEVEL_HEIGHT = 60;
const CHARACTER_WIDTH = 7.25;
const NODE_PADDING = 18;
const GAP = 10;
const MAX_TEXT_LENGTH = 22;
const NONE = -1;

export interface Label {
  /** For a folded chain: its outer end. */
  above?: string;
  name: string;
  /** A token's image, a node's value, or the text that a collapsed node hides. */
  below?: string;
}

/** A range of the drawing, in its own pixels. */
export interface Area {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** A place is the number of a drawn node, in document order. */
export class TreeShape {
  readonly outline: TreeLayout;
  readonly width: number;
  readonly height: number;
  private readonly parents: Int32Array;
  private readonly lastChildren: Int32Array;
  private readonly widths: Float32Array;
  private readonly stripLefts: Float64Array;
  private readonly stripWidths: Float64Array;
  private readonly centres: Float64Array;
  /** By the number of a name, and then by what else the label is made of. Most labels come many times. */
  private readonly knownWidths: Map<string | number, number>[] = [];

  constructor(
    readonly forest: Forest,
    private readonly tokens: readonly { literal?: string }[],
    private readonly collapsed: Collapsed,
    foldsChains: boolean,
  ) {
    this.outline = new TreeLayout(forest, collapsed, foldsChains);
    const { levels } = this.outline;
    const count = levels.length;
    const parents = (this.parents = new Int32Array(count));
    const lastChildren = (this.lastChildren = new Int32Array(count).fill(NONE));
    const widths = (this.widths = new Float32Array(count));
    const stripLefts = (this.stripLefts = new Float64Array(count));
    const stripWidths = (this.stripWidths = new Float64Array(count));
    const centres = (this.centres = new Float64Array(count));

    const latestAtLevel: number[] = [];
    for (let place = 0; place < count; place++) {
      latestAtLevel[levels[place]] = place;
      const parent = (parents[place] = latestAtLevel[levels[place] - 1] ?? NONE);
      if (parent !== NONE) lastChildren[parent] = place;
      widths[place] = this.measure(place);
    }

    const childrenWidths = new Float64Array(count);
    for (let place = count - 1; place >= 0; place--) {
      stripWidths[place] = Math.max(widths[place] + GAP, childrenWidths[place]);
      if (parents[place] !== NONE) childrenWidths[parents[place]] += stripWidths[place];
    }

    // Where the next node of each level starts.
    const cursors = [0];
    for (let place = 0; place < count; place++) {
      stripLefts[place] = cursors[levels[place]];
      cursors[levels[place]] += stripWidths[place];
      cursors[levels[place] + 1] = stripLefts[place] + (stripWidths[place] - childrenWidths[place]) / 2;
    }

    for (let place = count - 1; place >= 0; place--) {
      const last = lastChildren[place];
      const middle = last === NONE ? stripLefts[place] : (centres[place + 1] + centres[last]) / 2;
      centres[place] = this.withinStrip(place, middle);
    }
    this.width = cursors[0];
    this.height = Math.max(latestAtLevel.length - 1, 0) * LEVEL_HEIGHT + NODE_HEIGHT;
  }

  label(place: number): Label {
    const { forest, outline } = this;
    const row = outline.rows[place];
    const name = forest.name(row);
    if (!forest.isNode(row)) {
      const text = forest.text(row);
      const image = excerpt(text, MAX_TEXT_LENGTH);
      // A keyword or a sign is known by its text, which saves much width.
      if (this.tokens[forest.kind(row)]?.literal?.trim()) return { name: image };
      return { name: excerpt(name, 2 * MAX_TEXT_LENGTH), below: image || undefined };
    }
    const head = outline.headOf(row);
    if (head < row)
      return { above: `${forest.name(head)} ›${row - head > 1 ? ` +${row - head - 1} ›` : ''}`, name };
    const below =
      forest.value(row) ?? (this.hidesText(row) ? forest.text(row).slice(0, 400).replace(/\s+/g, ' ') : '');
    return { name, below: below === '' ? undefined : excerpt(below, MAX_TEXT_LENGTH) };
  }

  widthOf(place: number): number {
    return this.widths[place];
  }

  centre(place: number): number {
    return this.centres[place];
  }

  top(place: number): number {
    return this.outline.levels[place] * LEVEL_HEIGHT;
  }

  /** The first and the last child that are drawn, if there are any. */
  childEnds(place: number): [first: number, last: number] | undefined {
    return this.lastChildren[place] === NONE ? undefined : [place + 1, this.lastChildren[place]];
  }

  /** A node slides along its strip to stay in sight, so the ancestors of what is on screen are on screen too. */
  centreWithin(place: number, { left, right }: Area): number {
    const half = (this.widths[place] + GAP) / 2;
    return this.withinStrip(place, Math.max(left + half, Math.min(this.centres[place], right - half)));
  }

  /** The nodes whose strips cross an area, down to its bottom and from one level above its top. */
  placesIn({ left, right, top, bottom }: Area): number[] {
    const { stripLefts, parents } = this;
    let [first, high] = [0, stripLefts.length - 1];
    while (first < high) {
      const middle = (first + high + 1) >> 1;
      if (stripLefts[middle] <= left) first = middle;
      else high = middle - 1;
    }
    const places: number[] = [];
    for (let above = parents[first] ?? NONE; above !== NONE; above = parents[above]) places.push(above);
    places.reverse();
    for (let place = first; place < stripLefts.length && stripLefts[place] < right; place++)
      places.push(place);
    return places.filter(
      (place) => top - LEVEL_HEIGHT < this.top(place) && this.top(place) < bottom + LEVEL_HEIGHT,
    );
  }

  parent(place: number): number | undefined {
    return this.parents[place] === NONE ? undefined : this.parents[place];
  }

  /** The next node of the same level, to the left or the right. */
  neighbour(place: number, step: -1 | 1): number | undefined {
    const { levels } = this.outline;
    for (let at = place + step; at >= 0 && at < levels.length; at += step) {
      if (levels[at] === levels[place]) return at;
    }
    return undefined;
  }

  private measure(place: number): number {
    const row = this.outline.rows[place];
    const known = (this.knownWidths[this.forest.nameNumber(row)] ??= new Map());
    const key = this.likenessOf(row);
    let width = key === undefined ? undefined : known.get(key);
    if (width === undefined) {
      const { above = '', name, below = '' } = this.label(place);
      const columns = Math.max(columnsOf(above), columnsOf(name), columnsOf(below));
      width = Math.ceil(columns * CHARACTER_WIDTH) + NODE_PADDING;
      if (key !== undefined) known.set(key, width);
    }
    return width;
  }

  /** Equal for rows of one name whose labels are equal. */
  private likenessOf(row: number): string | number | undefined {
    const { forest } = this;
    if (!forest.isNode(row)) return forest.text(row);
    const head = this.outline.headOf(row);
    if (head < row) return forest.nameNumber(head) * forest.size + row - head;
    return this.hidesText(row) || forest.value(row) !== undefined ? undefined : 0;
  }

  private hidesText(row: number): boolean {
    return this.collapsed[row] === 1 || this.forest.childCount(row) === 0;
  }

  private withinStrip(place: number, centre: number): number {
    const half = (this.widths[place] + GAP) / 2;
    const left = this.stripLefts[place];
    return Math.max(left + half, Math.min(centre, left + this.stripWidths[place] - half));
  }
}
