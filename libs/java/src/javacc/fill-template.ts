const TEMPLATES = import.meta.glob<string>('../../jdk/javacc/*.java', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Gives the text of a hole, or whether a condition holds. */
export type Blanks = Record<string, () => string | boolean>;

/**
 * A file of `jdk/javacc`. There a comment `{name}` is a hole, and a line that starts with a comment `?this !that` stays
 * only if all its conditions hold.
 */
export function fillTemplate(name: string, blanks: Blanks): string {
  const holds = (it: string): boolean => (it.startsWith('!') ? !holds(it.slice(1)) : Boolean(blanks[it]()));
  return TEMPLATES[`../../jdk/javacc/${name}.java`]
    .replace(/^ *\/\*\?([\w !]+)\*\/(.*)$/gm, (_, conditions: string, line: string) =>
      conditions.split(' ').every(holds) ? line : '',
    )
    .replace(/\/\*\{(\w+)\}\*\//g, (_, hole: string) => String(blanks[hole]()));
}

/** An option that names a class goes into Java source, so it must be nothing but a name. */
export function classNameIn(option: string): string | undefined {
  return /^[\p{L}_$][\p{L}\p{N}_$]*(\.[\p{L}_$][\p{L}\p{N}_$]*)*$/u.test(option) ? option : undefined;
}

/** JavaCC's numbers for tokens or nodes, and the `list` of their names, which the emitted `object` has. */
export function constantsOf(
  name: string,
  numbers: Map<string, number>,
  object: string,
  list: string,
): string {
  const fields = [...numbers].map(([key, number]) => `int ${key} = ${number};`);
  return `@Constants public interface ${name} { ${fields.join('\n')} @Js("${object}.${list}") String[] ${list}; }`;
}
