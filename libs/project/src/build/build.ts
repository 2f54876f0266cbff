import type { Dialect } from '@jjlab/model';

export interface Root {
  path: string;
  /** Why it counts, for the user. */
  reason: string;
  /** The build file that names it. */
  statedIn?: string;
}

/** What a build tells JavaCC about one grammar. */
export interface Generation {
  /** By JavaCC's names, in capitals. The values may be unfit for them. */
  options: Record<string, string>;
  dialect?: Dialect;
}

/** What a build file plainly states. Paths are absolute. */
export interface Build {
  tool: 'Maven' | 'Gradle' | 'Ant' | 'Eclipse';
  file: string;
  /** The folder that holds all its modules. */
  top: string;
  /** Those of its own module first, then those of the modules that it depends on. They need not exist. */
  sources: Root[];
  resources: Root[];
  /** That of the Java files. */
  encoding?: string;
  /** Nothing if the build does not say that it runs JavaCC on this grammar. */
  generationOf(grammar: string): Generation | undefined;
}

/** Which of a module's source sets a grammar belongs to: `test` for one under `src/test`. */
export function sourceSetOf(module: string, grammar: string): string {
  return /^\/src\/(\w*[tT]est\w*|it|jmh)\//.exec(grammar.slice(module.length))?.[1] ?? 'main';
}

/** `UNICODE_INPUT` for `unicodeInput`. Ant's attributes ignore case, and so have nothing between their words. */
export function optionNamed(parameter: string, known: readonly string[]): string | undefined {
  const squeezed = parameter.replaceAll('_', '').toUpperCase();
  const name = { ISSTATIC: 'STATIC', KEEPLINECOL: 'KEEP_LINE_COLUMN' }[squeezed];
  return name ?? known.find((it) => it.replaceAll('_', '') === squeezed);
}

/** Fills in each `${name}`. Gives nothing if one has no value. */
export function expand(text: string, valueOf: (name: string) => string | undefined): string | undefined {
  for (let round = 0; round < 10 && text.length < 10_000; round++)
    text = text.replace(/\$\{([^{}]+)\}/g, (whole, name: string) => valueOf(name) ?? whole);
  return text.includes('${') ? undefined : text;
}

/** Ant's and Maven's patterns, such as `**` and `*.jj`. */
export function matchesPattern(pattern: string, path: string): boolean {
  const wanted = pattern.replaceAll('\\', '/').replace(/\/$/, '/**').split('/');
  return matches(wanted, path.split('/'), '**', (step, name) =>
    matches([...step], [...name], '*', (a, b) => a === '?' || a === b),
  );
}

/** Without backtracking, since the pattern is somebody else's. */
function matches(
  pattern: string[],
  items: string[],
  any: string,
  fits: (a: string, b: string) => boolean,
): boolean {
  let reached = [true, ...items.map(() => false)];
  for (const step of pattern) {
    const [before, first] = [reached, reached.indexOf(true)];
    if (first < 0) return false;
    reached = before.map((_, at) =>
      step === any ? at >= first : at > 0 && before[at - 1] && fits(step, items[at - 1]),
    );
  }
  return reached[items.length];
}
