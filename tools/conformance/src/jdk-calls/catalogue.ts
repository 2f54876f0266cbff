// The public members that our JDK shares with Java 17, with Java's own signatures.
import { Jvm, lineOf } from '../jvm';

/** The name is that of a class or primitive, `[]` for an array, `$0` for the class's first type parameter, or `*` for an element. */
export interface Type {
  name: string;
  args: Type[];
}

export interface Parameter {
  /** As in our source. */
  name: string;
  type: Type;
  erased: string;
}

export interface Member {
  name: string;
  kind: 'constructor' | 'field' | 'static' | 'method';
  declaredIn: string;
  isAbstract: boolean;
  throwsChecked: boolean;
  parameters: Parameter[];
  result: Type;
}

export interface JdkClass {
  name: string;
  isFinal: boolean;
  isFunction: boolean;
  /** With the class itself. */
  supertypes: string[];
  /** With those that it inherits. */
  members: Member[];
}

export interface Catalogue {
  classes: JdkClass[];
  /** Public members of ours that Java 17 does not have. */
  strays: string[];
}

export const ELEMENT: Type = { name: '*', args: [] };

export const typeNamed = (name: string): Type => ({ name, args: [] });

/** These share their simple names with other classes. */
const QUALIFIED = /^java\.(sql\.Date|text\.ParseException|util\.logging\.Formatter)\b/;

export const simpleName = (name: string): string =>
  QUALIFIED.test(name) ? name : name.replace(/^(?:[a-z]+\.)+/, '');

/** Such as `ArrayList.add(int,Object)` or `HashMap.new()`. */
export function signatureOf(owner: string, { name, parameters }: Member): string {
  const types = parameters.map(({ erased }) => simpleName(erased));
  return `${simpleName(owner)}.${name.replace('<init>', 'new')}(${types.join()})`;
}

export function substitute({ name, args }: Type, actual: Type[]): Type {
  if (name.startsWith('$')) return actual[Number(name.slice(1))] ?? ELEMENT;
  return { name, args: args.map((arg) => substitute(arg, actual)) };
}

/** The raw type, as Java code spells it. */
export function spell({ name, args }: Type): string {
  return name === '[]' ? `${spell(args[0])}[]` : name === '*' ? 'Object' : simpleName(name);
}

export async function readCatalogue(folder: string): Promise<Catalogue> {
  const jvm = new Jvm<Catalogue>(['oracle.Signatures']);
  try {
    return await jvm.ask(lineOf([folder]));
  } finally {
    await jvm.close();
  }
}
