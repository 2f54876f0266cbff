import type { FileTree } from '../find/file-tree';

export interface Element {
  name: string;
  attributes: Record<string, string | undefined>;
  children: Element[];
  /** Trimmed, and without that of its children. */
  text: string;
}

/** Gives nothing if there is no such file. One that is not XML gets a warning too. */
export async function readXml(tree: FileTree, path: string): Promise<Element | undefined> {
  const text = await tree.textIfThere(path);
  if (text === undefined) return undefined;
  const { parseXml, XmlElement, XmlError, XmlText } = await import('@rgrove/parse-xml');
  const plain = ({ name, attributes, children }: InstanceType<typeof XmlElement>): Element => ({
    name,
    attributes,
    children: children.filter((it) => it instanceof XmlElement).map(plain),
    text: children
      .map((it) => (it instanceof XmlText ? it.text : ''))
      .join('')
      .trim(),
  });
  try {
    const { root } = parseXml(text.trimStart(), { ignoreUndefinedEntities: true });
    return root ? plain(root) : undefined;
  } catch (error) {
    if (!(error instanceof XmlError || error instanceof RangeError)) throw error;
    const cause = error.message.split('\n')[0];
    tree.files.warn(tree.nameOf(path), `It is passed over, since it is not well-formed XML: ${cause}.`);
    return undefined;
  }
}

/** The elements at a path such as `build/plugins/plugin`. A step `*` fits any name. */
export function select(from: Element | Element[] | undefined, path: string): Element[] {
  return path
    .split('/')
    .reduce(
      (found, step) => found.flatMap((it) => it.children.filter(({ name }) => step === '*' || name === step)),
      [from ?? []].flat(),
    );
}

export function textAt(from: Element | Element[] | undefined, path: string): string | undefined {
  return select(from, path).at(0)?.text;
}

export function descendantsOf(element: Element): Element[] {
  return element.children.flatMap((it) => [it, ...descendantsOf(it)]);
}
