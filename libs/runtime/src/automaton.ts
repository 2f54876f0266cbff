import { unpackAscending, unpackNumbers } from './packing';

/** A nondeterministic automaton over classes of characters, which are numbered from 1. */
export interface PackedAutomaton {
  /** Pairs that cover U+0000 to U+FFFF: the length of a run, and its class. */
  classes: string;
  /** Ascending lists of classes. */
  sets: string[];
  /**
   * For each node: its label, the number of its targets, and the targets.
   * Label 0 reads nothing, 2s+1 reads a character of set s, and 2k accepts kind k.
   * A target d nodes back is written 2d, and one d nodes ahead 2d-1.
   */
  nodes: string;
  /** The first node of each lexical state. */
  starts: number[];
}

/** When the table and its states hold this many numbers, they are thrown away and built anew. */
const CACHE_LIMIT = 1 << 22;
export const DEAD = -1;

/**
 * The table DFA. Its states are built when the input first reaches them, so a grammar whose whole DFA would be
 * huge costs no more than any other.
 */
export class Automaton {
  readonly classOf: Uint16Array = new Uint16Array(0x10000);
  /**
   * A state is the index of its row. The row holds the kind that it accepts (0 for none), then the next state for
   * each class: 0 until `follow` has worked it out, DEAD for none, and `~state` for one from which no match can go on.
   */
  table: Int32Array = new Int32Array(0);
  startOf: number[] = [];
  readonly packed: PackedAutomaton;
  readonly #rowSize: number;
  readonly #sets: Set<number>[];
  /** The nodes, as `PackedAutomaton` describes them. */
  readonly labels: number[] = [];
  readonly targets: number[][] = [];
  /** For each row, the nodes that can read a character. */
  #readers: number[][] = [];
  readonly #states = new Map<string, number>();
  #cached = 0;

  constructor(packed: PackedAutomaton) {
    this.packed = packed;
    const runs = unpackNumbers(packed.classes);
    let lastClass = 0;
    for (let i = 0, char = 0; i < runs.length; i += 2) {
      this.classOf.fill(runs[i + 1], char, (char += runs[i]));
      lastClass = Math.max(lastClass, runs[i + 1]);
    }
    this.#rowSize = lastClass + 1;
    this.#sets = packed.sets.map((set) => new Set(unpackAscending(set)));
    const nodes = unpackNumbers(packed.nodes);
    for (let i = 0; i < nodes.length;) {
      const node = this.labels.push(nodes[i++]) - 1;
      const count = nodes[i++];
      this.targets.push(
        nodes.slice(i, (i += count)).map((far) => node + (far & 1 ? (far + 1) / 2 : -far / 2)),
      );
    }
    this.#clear();
  }

  /** The next state, or DEAD. It may replace `table` and `startOf`; only the state returned stays valid. */
  follow(state: number, charClass: number): number {
    const known = this.table[state + charClass];
    if (known !== 0) return known < DEAD ? ~known : known;
    const reached = this.read(this.#readers[state / this.#rowSize], charClass);
    if (reached.length === 0) return (this.table[state + charClass] = DEAD);
    if (this.#cached > CACHE_LIMIT) {
      this.#clear();
      return this.#stateOf(reached);
    }
    const next = this.#stateOf(reached);
    this.table[state + charClass] = this.canGoOn(next) ? next : ~next;
    return next;
  }

  canGoOn(state: number): boolean {
    return this.#readers[state / this.#rowSize].length > 0;
  }

  /** The nodes that these readers lead to by a character of the class. */
  read(readers: number[], charClass: number): number[] {
    return readers
      .filter((node) => this.#sets[this.labels[node] >> 1].has(charClass))
      .map((node) => this.targets[node][0]);
  }

  #clear(): void {
    this.table = new Int32Array(this.#rowSize * 64);
    this.#readers = [[]];
    this.#states.clear();
    this.startOf = this.packed.starts.map((node) => this.#stateOf([node]));
    this.#cached = 0;
  }

  #stateOf(nodes: number[]): number {
    const closure = new Set(nodes);
    const readers: number[] = [];
    let kind = 0;
    for (const node of closure) {
      const label = this.labels[node];
      if (label === 0) for (const target of this.targets[node]) closure.add(target);
      else if (label & 1) readers.push(node);
      else if (kind === 0 || label >> 1 < kind) kind = label >> 1;
    }
    const key = `${kind} ${readers.sort((a, b) => a - b).join()}`;
    return this.#states.get(key) ?? this.#addState(key, kind, readers);
  }

  #addState(key: string, kind: number, readers: number[]): number {
    const state = (this.#readers.push(readers) - 1) * this.#rowSize;
    if (state === this.table.length) {
      const larger = new Int32Array(state * 2);
      larger.set(this.table);
      this.table = larger;
    }
    this.table[state] = kind;
    this.#states.set(key, state);
    this.#cached += this.#rowSize + readers.length + 32;
    return state;
  }
}
