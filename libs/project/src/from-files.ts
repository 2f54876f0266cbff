// Reads files that a person picked or dropped, where there are only names and bytes, and no folders.
import { DecodeError, decodeText } from '@jjlab/charstream/decode';
import { declaredEncoding, grammarEncoding } from './encoding';
import type { Settings } from './settings';
import { parseSettings, SettingsError } from './settings-file';

export type FileRole = 'grammar' | 'settings' | 'java' | 'tests' | 'input';

export interface PickedFile {
  name: string;
  bytes: Uint8Array;
}

export interface NamedText {
  name: string;
  text: string;
}

export interface ReadFiles {
  grammar?: NamedText;
  settings?: Settings;
  input?: NamedText;
  java: NamedText[];
  tests: NamedText[];
  /** Sentences about files that were left out, or whose encoding is a guess. */
  remarks: string[];
}

const ROLES: [RegExp, FileRole][] = [
  [/\.jjt?$/i, 'grammar'],
  [/\.jjlab\.json$/i, 'settings'],
  [/\.java$/i, 'java'],
  [/\.jjtest$/i, 'tests'],
];

function roleOf({ name, bytes }: PickedFile): FileRole {
  const named = ROLES.find(([pattern]) => pattern.test(name))?.[1];
  return named ?? (/^\s*PARSER_BEGIN\s*\(/m.test(new TextDecoder().decode(bytes)) ? 'grammar' : 'input');
}

/**
 * Decodes as the command line does. `role` holds for every file; otherwise names decide. The `current` settings
 * name the encoding, unless the files bring a grammar or settings of their own.
 */
export function readFiles(files: PickedFile[], current: Settings = {}, role?: FileRole): ReadFiles {
  const remarks: string[] = [];
  const roles = files.map((file) => role ?? roleOf(file));
  const all = (wanted: FileRole): PickedFile[] => files.filter((_file, index) => roles[index] === wanted);

  function one(wanted: FileRole): PickedFile[] {
    // Of A.jjt and the A.jj that was made from it, the first is the source.
    const [first, ...others] = all(wanted).sort((a, b) => +/\.jjt$/i.test(b.name) - +/\.jjt$/i.test(a.name));
    for (const { name } of others)
      remarks.push(`${name} was left out, since ${first.name} is the ${wanted}.`);
    return first ? [first] : [];
  }

  function decode(
    picked: PickedFile[],
    encoding?: string,
    fallbackFor?: (guessedText: string) => string | undefined,
  ): NamedText[] {
    return picked.flatMap(({ name, bytes }) => {
      try {
        const first = decodeText(bytes, encoding);
        const fallback = first.guess && fallbackFor?.(first.text);
        const { text, guess } = fallback ? decodeText(bytes, fallback) : first;
        if (guess) remarks.push(`The encoding of ${name} is a guess: ${guess}.`);
        return { name, text };
      } catch (error) {
        if (!(error instanceof DecodeError)) throw error;
        remarks.push(`${name} cannot be read: ${error.message}.`);
        return [];
      }
    });
  }

  const [settings] = decode(one('settings')).flatMap(({ name, text }) => {
    try {
      return parseSettings(text);
    } catch (error) {
      if (!(error instanceof SettingsError)) throw error;
      remarks.push(`${name} was left out. Line ${error.line}: ${error.message}`);
      return [];
    }
  }) as (Settings | undefined)[];
  const inForce = settings ?? (roles.includes('grammar') ? {} : current);
  return {
    settings,
    grammar: decode(one('grammar'), grammarEncoding(inForce), declaredEncoding).at(0),
    input: decode(one('input'), inForce.encoding).at(0),
    java: decode(all('java'), inForce.encoding),
    tests: decode(all('tests'), undefined, () => inForce.encoding),
    remarks,
  };
}
