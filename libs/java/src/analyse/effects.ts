import type { Field } from '../model/members';
import type { ExprOf, Local } from '../tree/tree';
import { keyOf, type Place, type Write } from './places';

const MOST_WRITES = 64;
const MOST_FIELDS = 400;

/** What some code can do, with all that it calls. Missing code does nothing, as it is never run. */
export class Effects {
  /** It has a `throw`, or ends the program. */
  throws = false;
  /** It reads or changes tokens, the lexical state or JJTree's stack. */
  steers = false;
  prints = false;
  /** It may give another answer each time. */
  varies = false;
  private isLost = false;
  /** The variables of its own that it assigns. They stay known, whatever else is lost. */
  private readonly locals = new Map<Local, Write>();
  private readonly byKey = new Map<string, Write>();
  /** The fields that it points at objects which it has not made, and the fields through which it writes. */
  private readonly redirected = new Set<Field>();
  private readonly passed = new Set<Field>();

  get writes(): Write[] {
    return [...this.locals.values(), ...this.byKey.values()];
  }

  /** Those that a caller can see, unless it has lost track itself. */
  writesFor(caller: Effects): Iterable<Write> {
    return caller.isLost ? [] : this.byKey.values();
  }

  /** Whether it changes something that `writes` cannot name. It then counts as able to do anything. */
  get isUntraceable(): boolean {
    return this.isLost || [...this.redirected].some((it) => this.passed.has(it));
  }

  /** Grows with each new fact, and so tells when a fixed point is reached. */
  get size(): number {
    const flags = [this.throws, this.steers, this.prints, this.varies].filter(Boolean).length;
    return (
      flags +
      (this.isLost
        ? MOST_WRITES + 2 * MOST_FIELDS
        : this.byKey.size + this.redirected.size + this.passed.size)
    );
  }

  loseTrack(): void {
    this.isLost = true;
    for (const it of [this.byKey, this.redirected, this.passed]) it.clear();
  }

  assign(root: ExprOf<'local'>): void {
    this.locals.set(root.local, { kind: 'assign', root, steps: [] });
  }

  write(kind: Write['kind'], { root, steps, isView }: Place, undeclared?: string): void {
    if (this.isLost || (kind === 'advance' && isView)) return;
    if (root === 'anywhere') return this.loseTrack();
    const isOfVariable = kind === 'assign' && undeclared === undefined;
    const fields = [...(typeof root === 'object' && root.kind === 'field' ? [root.field] : []), ...steps];
    for (const field of isOfVariable ? fields.slice(0, -1) : fields) this.passed.add(field);
    if (root !== 'fresh')
      this.byKey.set(`${kind} ${keyOf({ root, steps })} ${undeclared}`, { kind, root, steps, undeclared });
    if (this.byKey.size > MOST_WRITES) this.loseTrack();
  }

  redirect(field: Field): void {
    if (!this.isLost) this.redirected.add(field);
  }

  /** Takes over all of a callee's but its writes, which are named from inside it. */
  include(other: Effects): void {
    this.throws ||= other.throws;
    this.steers ||= other.steers;
    this.prints ||= other.prints;
    this.varies ||= other.varies;
    if (this.isLost) return;
    if (other.isLost) return this.loseTrack();
    for (const it of other.redirected) this.redirected.add(it);
    for (const it of other.passed) this.passed.add(it);
    if (this.redirected.size + this.passed.size > MOST_FIELDS) this.loseTrack();
  }
}
