// Reads files that a person picked or dropped, where there are only names and bytes, and no folders.
import { DecodeError, decodeText } from '@jjlab/charstream/decode';
import { chooseEncoding, grammarDecoding, inputDecoding, rawText, settingsDecoding } from './encoding';
import type { Decoding } from './encoding';
import type { Settings } from '@jjlab/model';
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

const HOW_TO_NAME =
  'To name it, open the file together with a .jjlab.json file that has an "encoding", or save it as UTF-8.';

function roleOf({ name, bytes }: PickedFile): FileRole {
  const named = ROLES.find(([pattern]) => pattern.test(name))?.[1];
  if (named) return named;
  // Once zero bytes and byte-order marks are gone, ASCII reads alike in every encoding.
  const ascii = new TextDecoder().decode(bytes.filter((byte) => byte > 0 && byte < 0x80));
  return /^[ \t]*PARSER_BEGIN\s*\(/m.test(ascii) ? 'grammar' : 'input';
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

  function decode(picked: PickedFile[], decoding: Decoding): NamedText[] {
    return picked.flatMap(({ name, bytes }) => {
      if (decoding.isRaw) return { name, text: rawText(bytes) };
      try {
        const { encoding, doubt } = chooseEncoding(bytes, decoding);
        const first = decodeText(bytes, encoding);
        const fallback = first.guess && decoding.fallbackEncoding?.(first.text);
        const { text, guess } = fallback ? decodeText(bytes, fallback) : first;
        if (guess) remarks.push(`The encoding of ${name} is a guess: ${guess}. ${HOW_TO_NAME}`);
        if (doubt) remarks.push(`${name} ${doubt}.`);
        return { name, text };
      } catch (error) {
        if (!(error instanceof DecodeError)) throw error;
        remarks.push(`${name} cannot be read: ${error.message}.`);
        return [];
      }
    });
  }

  const [settings] = decode(one('settings'), settingsDecoding()).flatMap(({ name, text }) => {
    try {
      return parseSettings(text);
    } catch (error) {
      if (!(error instanceof SettingsError)) throw error;
      remarks.push(`${name} was left out. Line ${error.line}: ${error.message}`);
      return [];
    }
  }) as (Settings | undefined)[];
  const inForce = settings ?? (roles.includes('grammar') ? {} : current);
  const { encoding } = inForce;
  return {
    settings,
    grammar: decode(one('grammar'), grammarDecoding(inForce)).at(0),
    input: decode(one('input'), inputDecoding(inForce)).at(0),
    java: decode(all('java'), { encoding, unlessUtf8: true }),
    tests: decode(all('tests'), { fallbackEncoding: () => encoding }),
    remarks,
  };
}
