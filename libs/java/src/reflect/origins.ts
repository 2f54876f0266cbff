import type { Field } from '../model/members';
import { isString } from '../model/types';
import type { NamePattern } from '../support/reflection';
import type { Expr, ExprOf, Local, Node, Routine } from '../tree/tree';
import { walkTree } from '../tree/walk';

export const ANY_NAME: NamePattern = ['', ''];

const MOST_STEPS = 2000;
const MOST_PATTERNS = 256;
const MOST_DEPTH = 3;

function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  (lists.get(key) ?? lists.set(key, []).get(key))?.push(item);
}

function joined(left: NamePattern, right: NamePattern): NamePattern {
  return [...left.slice(0, -1), `${left.at(-1)}${right[0]}`, ...right.slice(1)];
}

/**
 * Follows a value back through the user's variables, fields, parameters and results, in no order of time. It may miss a
 * source, as a run reports whatever it then does not find.
 */
export class Origins {
  private readonly assigned = new Map<Local | Field, Expr[]>();
  private readonly parameters = new Map<Local, { name: string; routine: Routine }>();
  private readonly calls = new Map<string, ExprOf<'call'>[]>();
  private readonly steps = new Map<Expr | Local, readonly Expr[] | undefined>();
  private readonly results = new Map<Routine, Expr[]>();

  constructor(private readonly routinesOf: (call: ExprOf<'call'>) => readonly Routine[]) {}

  noteMethod(name: string, routine: Routine): void {
    for (const local of routine.parameters) this.parameters.set(local, { name, routine });
  }

  note(node: Node): void {
    if (node.kind === 'call') append(this.calls, node.method.name, node);
    else if ((node.kind === 'declare' || node.kind === 'let') && node.local && node.value)
      append(this.assigned, node.local, node.value);
    else if (node.kind === 'assign' && node.target.kind === 'local')
      append(this.assigned, node.target.local, node.value);
    else if (node.kind === 'assign' && node.target.kind === 'field')
      append(this.assigned, node.target.field, node.value);
  }

  /** Call it when more code has been reached. */
  forget(): void {
    this.steps.clear();
  }

  /** The expressions that cannot be followed further. An array stands for its elements. */
  of(value: Expr): Expr[] {
    const all = new Set([value]);
    const ends: Expr[] = [];
    for (const it of all) {
      if (all.size > MOST_STEPS) return [value];
      const key = it.kind === 'local' ? it.local : it;
      if (!this.steps.has(key)) this.steps.set(key, this.before(it));
      const before = this.steps.get(key);
      if (before) for (const earlier of before) all.add(earlier);
      else ends.push(it);
    }
    return ends;
  }

  /** The texts that a value may have. */
  patternsOf(value: Expr, depth = 0): NamePattern[] {
    const patterns = this.of(value).flatMap((it): NamePattern[] => {
      if (it.kind === 'constant' && isString(it.type)) return [[String(it.value)]];
      if (it.kind !== 'concat' || depth === MOST_DEPTH) return [ANY_NAME];
      return it.parts.reduce<NamePattern[]>(
        (starts, part) => {
          const ends = isString(part.type) ? this.patternsOf(part, depth + 1) : [ANY_NAME];
          const few = starts.length * ends.length > MOST_PATTERNS ? [ANY_NAME] : ends;
          return starts.flatMap((start) => few.map((end) => joined(start, end)));
        },
        [['']],
      );
    });
    return [...new Map(patterns.map((it) => [JSON.stringify(it), it])).values()];
  }

  private before(value: Expr): readonly Expr[] | undefined {
    switch (value.kind) {
      case 'null':
        return [];
      case 'local': {
        const assigned = this.assigned.get(value.local);
        if (!this.parameters.has(value.local)) return assigned;
        const args = this.argumentsFor(value.local);
        return args.length > 0 ? [...args, ...(assigned ?? [])] : undefined;
      }
      case 'field':
        return this.assigned.get(value.field);
      case 'element':
        return [value.array];
      case 'array':
        return value.elements;
      case 'cast':
      case 'convert':
      case 'present':
      case 'doubt':
        return [value.operand];
      case 'conditional':
        return [value.whenTrue, value.whenFalse];
      case 'assign':
        return [value.value];
      case 'let':
        return [value.body];
      case 'switchValue':
        return this.resultsOf(value.routine);
      case 'call': {
        if (value.method.unit.source.origin === 'jdk' || value.method.isConstructor) return undefined;
        const routines = this.routinesOf(value);
        return routines.length > 0 ? routines.flatMap((it) => this.resultsOf(it)) : undefined;
      }
      default:
        return undefined;
    }
  }

  private argumentsFor(local: Local): Expr[] {
    const { name, routine } = this.parameters.get(local) as { name: string; routine: Routine };
    return (this.calls.get(name) ?? []).flatMap((call) =>
      this.routinesOf(call).includes(routine) ? (call.args[routine.parameters.indexOf(local)] ?? []) : [],
    );
  }

  private resultsOf(routine: Routine): Expr[] {
    const known = this.results.get(routine);
    if (known) return known;
    const results: Expr[] = [];
    walkTree(routine.body, (node) => {
      if (node.kind === 'return' && node.value) results.push(node.value);
      return !('type' in node);
    });
    this.results.set(routine, results);
    return results;
  }
}
