import type { Settings } from '@jjlab/model';

type Options = NonNullable<Settings['options']>;

/** One dash and at least two letters, which none of jjlab's own flags has. */
const OPTION = /^-([A-Za-z]\w+)(?:[=:](.*))?$/s;

/** Takes `-LOOKAHEAD=2`, `-LOOKAHEAD:2`, `-STATIC` and `-NOSTATIC` out of the arguments, as far as a `--`. */
export function extractJavaccOptions(args: readonly string[]): { options: Options; rest: string[] } {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const options: Options = {};
  const rest = args.filter((arg, index) => {
    const match = index < end ? OPTION.exec(arg) : null;
    if (!match) return true;
    const name = match[1].toUpperCase();
    const value = match.at(2);
    if (value !== undefined) options[name] = value.replace(/^"(.*)"$/s, '$1');
    // JJTree's NODE_ options begin with NO without being negations.
    else if (/^NO(?!DE_)./.test(name)) options[name.slice(2)] = false;
    else options[name] = true;
    return false;
  });
  return { options, rest };
}
