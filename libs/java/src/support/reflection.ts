// The tables that the translator prepares for reflection, and Java's rules for searching them.
import { componentOf, isAssignable, isPrimitiveType, type RuntimeType } from './types';

/** Pieces of a name, between which any text may stand. `['get', '']` is each name that begins with `get`. */
export type NamePattern = readonly string[];

export type MemberKind = 'fields' | 'methods' | 'constructors';

/** `run` and `set` are instances of `jjlab.Access`. */
type MemberRow = [
  name: string,
  modifiers: number,
  type: RuntimeType,
  parameters: RuntimeType[],
  run?: object | null,
  set?: object,
];

interface MemberTable {
  rows: MemberRow[];
  /** The public members, and the others, that Java may have besides. */
  omitted?: NamePattern[];
  hidden?: NamePattern[];
}

export interface Mirror extends Partial<Record<MemberKind, MemberTable>> {
  modifiers: number;
  /** The superclass, which is Object for an interface, and then the interfaces. */
  supertypes: RuntimeType[];
  outer?: RuntimeType;
  /** Java's own class may have further interfaces. */
  isSketch?: boolean;
  /** Only that of the class Class has one. */
  registry?: Registry;
}

/** What `Class.forName` can find. It has each class of these packages whose name fits one of the patterns. */
interface Registry {
  classes: [string, RuntimeType][];
  packages: string[];
  patterns: NamePattern[];
}

interface Search {
  entries: [owner: RuntimeType, row: MemberRow][];
  /** Whether Java would find no others. */
  isWhole: boolean;
  /** The owners whose member may be hidden by one that was not prepared. */
  doubtful: RuntimeType[];
}

const [PUBLIC, STATIC, INTERFACE] = [0x1, 0x8, 0x200];

export function fitsPattern([first, ...rest]: NamePattern, name: string): boolean {
  const last = rest.pop();
  if (last === undefined || !name.startsWith(first)) return name === first;
  let end = first.length;
  for (const piece of rest) {
    const start = name.indexOf(piece, end);
    if (start < 0) return false;
    end = start + piece.length;
  }
  return name.slice(end).endsWith(last);
}

const mirrors = new WeakMap<object, Mirror | undefined>();

export function mirrorOf(type: RuntimeType): Mirror | undefined {
  if (typeof type === 'string' || !Object.hasOwn(type, 'jj_facts')) return undefined;
  if (!mirrors.has(type))
    mirrors.set(type, (type as { jj_facts?: { mirror?(): Mirror } }).jj_facts?.mirror?.());
  return mirrors.get(type);
}

/** Runs the class's initialisers, unless they have run. */
export function initialise(type: RuntimeType): void {
  if (typeof type === 'function' && Object.hasOwn(type, '$')) (type as unknown as { $(): void }).$();
}

export function classNamed(holder: RuntimeType, name: string): RuntimeType | null {
  return mirrorOf(holder)?.registry?.classes.find(([it]) => it === name)?.[1] ?? null;
}

/** A nested class may lie in a file that was never read. */
export function isSurelyAbsent(holder: RuntimeType, name: string): boolean {
  const { packages = [], patterns = [] } = mirrorOf(holder)?.registry ?? {};
  return (
    !name.includes('$') &&
    packages.includes(name.slice(0, Math.max(name.lastIndexOf('.'), 0))) &&
    patterns.some((it) => fitsPattern(it, name))
  );
}

function isInterface(type: RuntimeType): boolean {
  return ((mirrorOf(type)?.modifiers ?? 0) & INTERFACE) !== 0;
}

/** The class and its supertypes. Java looks for a field in interfaces before the superclass, and for a method after it. */
function searchOrder(type: RuntimeType, kind: MemberKind, all = new Set<RuntimeType>()): Set<RuntimeType> {
  if (all.has(type)) return all;
  all.add(type);
  const [superclass, ...interfaces] = mirrorOf(type)?.supertypes ?? [];
  const above = superclass === undefined || isInterface(type) ? [] : [superclass];
  for (const it of kind === 'fields' ? [...interfaces, ...above] : [...above, ...interfaces])
    searchOrder(it, kind, all);
  return all;
}

function withoutOverridden(entries: Search['entries']): Search['entries'] {
  const byName = new Map<string, Search['entries']>();
  for (const entry of entries) byName.set(entry[1][0], [...(byName.get(entry[1][0]) ?? []), entry]);
  return entries.filter(([owner, [name, , , parameters]]) => {
    const isOverrider = ([other, [, , , types]]: Search['entries'][number]): boolean =>
      other !== owner &&
      (isAssignable(other, owner) || (isInterface(owner) && !isInterface(other))) &&
      !(isInterface(other) && !isInterface(owner)) &&
      types.length === parameters.length &&
      types.every((it, i) => it === parameters[i]);
    return !byName.get(name)?.some(isOverrider);
  });
}

/** The class's own members, or else the public ones with those that it inherits. Without a name it gives them all. */
export function searchMembers(
  type: RuntimeType,
  kind: MemberKind,
  isDeclared: boolean,
  name: string | null,
): Search {
  const search: Search = { entries: [], isWhole: true, doubtful: [] };
  if (isPrimitiveType(type) || componentOf(type)) return search;
  let mayBeHidden = false;
  for (const owner of isDeclared || kind === 'constructors' ? [type] : searchOrder(type, kind)) {
    if (mayBeHidden) search.doubtful.push(owner);
    const table = mirrorOf(owner)?.[kind];
    const gaps = [...(table?.omitted ?? []), ...((isDeclared && table?.hidden) || [])];
    search.isWhole &&= table !== undefined && !gaps.some((it) => name === null || fitsPattern(it, name));
    // An overriding method runs all the same, so only one that is known to be left out counts.
    mayBeHidden ||= (!table && kind === 'fields') || gaps.some((it) => it.length === 1 && it[0] === name);
    const unwanted = kind === 'methods' && owner !== type && isInterface(owner) ? STATIC : 0;
    for (const row of table?.rows ?? [])
      if ((name ?? row[0]) === row[0] && (isDeclared || (row[1] & (PUBLIC | unwanted)) === PUBLIC))
        search.entries.push([owner, row]);
  }
  return kind === 'methods' ? { ...search, entries: withoutOverridden(search.entries) } : search;
}
