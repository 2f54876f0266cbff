// The ways to settle an assumption, worked out from what its message says is missing.

export type Remedy =
  | { type: 'answer'; key: string }
  | { type: 'file'; name: string; text: string }
  | { type: 'arguments' }
  | { type: 'settings' };

const NAME = String.raw`[\p{L}_$][\p{L}\p{N}_$]*`;
const MISSING = new RegExp(String.raw`depends on (new )?(${NAME}(?:\.${NAME})*)(\(\))?, which`, 'u');

export function remediesFor(message: string, grammar: string, fileNames: string[]): Remedy[] {
  if (/\b(the|no) argument\b/.test(message)) return [{ type: 'arguments' }];
  const [, isNew, path, isCall] = MISSING.exec(message) ?? [];
  if (path === undefined) return [{ type: 'settings' }];
  const names = path.split('.');
  const owner = (isNew ? names : names.slice(0, -1)).find((name) => /^\p{Lu}/u.test(name));
  const remedies: Remedy[] = isNew ? [] : [{ type: 'answer', key: keyFor(names, Boolean(isCall), grammar) }];
  if (owner !== undefined && !fileNames.some((name) => `/${name}`.endsWith(`/${owner}.java`)))
    remedies.push({ type: 'file', name: `${owner}.java`, text: standIn(owner, grammar) });
  return remedies.length > 0 ? remedies : [{ type: 'settings' }];
}

function escaped(name: string): string {
  return name.replace(/[$.]/g, '\\$&');
}

/** A message names a member by its class, but an answer goes by what the grammar writes: `table.isType`. */
function keyFor(names: string[], isCall: boolean, grammar: string): string {
  const path = names.join('.');
  const member = names[names.length - 1];
  if (grammar.includes(path)) return path;
  if (isCall) return member;
  return new RegExp(String.raw`(?:${NAME}\.)+${escaped(member)}\b`, 'u').exec(grammar)?.[0] ?? member;
}

/** An empty class, in the package where the grammar looks for it. */
function standIn(name: string, grammar: string): string {
  const imported = new RegExp(String.raw`\bimport\s+([\w.]+)\.${escaped(name)}\s*;`).exec(grammar);
  const home = (imported ?? /^\s*package\s+([\w.]+)\s*;/m.exec(grammar))?.[1];
  const body = '  // Paste the real class over this one, or write the members that the grammar uses.\n';
  return `${home ? `package ${home};\n\n` : ''}public class ${name} {\n${body}}\n`;
}
