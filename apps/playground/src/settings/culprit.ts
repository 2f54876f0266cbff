// A diagnostic has a place in the grammar only. One about a setting or a further file names that in its message,
// from where it is read here. The tests hold these patterns to the engine's wording.
import type { Diagnostic } from '@jjlab/engine';
import { placeInFiles, type FilePlace, type GrammarSource } from '@jjlab/project';
import { isJava, type Section } from './draft';

export type Culprit =
  | ({ in: 'file' } & FilePlace)
  /** `key` is a row's name, or an argument's number. Without it the whole section is meant. */
  | { in: Section; key?: string }
  | { in: 'lexicalState' | 'settings' };

/** What a diagnostic is about, if that is not the grammar. */
export function culpritOf({ code, message }: Diagnostic, source: GrammarSource): Culprit | undefined {
  const place = placeInFiles(message, source);
  if (place) return { in: 'file', ...place };
  const { settings = {} } = source;
  const [answer] =
    Object.entries(settings.answers ?? {}).find(
      ([name, value]) =>
        message.includes(`answer for ${name} `) ||
        (isJava(value) && message.startsWith(`${value.java} in the settings`)),
    ) ?? [];
  if (answer !== undefined) return { in: 'answers', key: answer };
  if (code === 'bad-option') {
    const words = message.toUpperCase().split(/[^\p{L}\p{N}_-]+/u);
    const named = Object.keys(settings.options ?? {}).filter((name) => words.includes(name.toUpperCase()));
    // A message may go on to suggest another option.
    const [key] = named.sort((a, b) => words.indexOf(a.toUpperCase()) - words.indexOf(b.toUpperCase()));
    return key === undefined ? undefined : { in: 'options', key };
  }
  if (code !== 'bad-setting' && !message.startsWith('In the settings')) return undefined;
  const field = Object.keys(settings.fields ?? {}).find(
    (name) => message.includes(`the field ${name} `) || message.includes(`is named ${name},`),
  );
  if (field !== undefined) return { in: 'fields', key: field };
  if (/\barguments?\b/.test(message)) return { in: 'arguments', key: /\bargument (\d+)/.exec(message)?.[1] };
  return { in: message.includes('lexical state') ? 'lexicalState' : 'settings' };
}

/** A bad option may be the grammar's own as well as a setting, so it keeps its place in the grammar. */
export function isInGrammar(diagnostic: Diagnostic, source: GrammarSource): boolean {
  return diagnostic.code === 'bad-option' || culpritOf(diagnostic, source) === undefined;
}
