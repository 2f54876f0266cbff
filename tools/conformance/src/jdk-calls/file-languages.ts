// Texts for the classes of input and output: tokens, paths, URIs and the names of charsets.
import type { Dice } from '../generate/dice';

const words = (text: string): string[] => text.split(' ');

const CHARSETS = words('UTF-8 utf8 ISO-8859-1 ASCII UTF-16 UTF-16LE UTF-32BE Cp1252 KOI8-R nowhere a?b');
const TOKENS = words(
  'a ab 1 12 -7 +3 007 300 1,000 1,00 99999999999 1.5 -.5 2. 1e3 1e NaN -Infinity 0x1.8p1 ff ٣ TRUE false é 😀 "q\\t" \'c // /* */ # - .',
);
const GAPS = [' ', ' ', ' ', '  ', '\n', '\n', '\r\n', '\r', '\t', ',', ', ', '\n\n', '\u2028', ''];
const TOKEN_PATTERNS = words(', \\s*,\\s* \\A \\z \\R \\n \\d+ [a-z]+ (\\d)(\\w)? . \\s* \\W+ a|ab \\S+$ ');
const NAMES = ['a', 'b', 'c.txt', '.', '..', '', 'é', 'a b', '.x'];
const URI_STARTS = ['', '', '/', '/', 'file:/', 'file:///', 'http://host/', 'https://me@Host:81/', 'mailto:'];
const URI_NAMES = ['a', 'b', 'c.txt', '..', '.', 'é', 'a%20b'];

const path = (dice: Dice): string =>
  (dice.percent(35) ? '/' : '') + dice.several(1, 4, () => dice.pick(NAMES)).join('/');

function uri(dice: Dice, parameter: string): string {
  if (/^(scheme|protocol)$/.test(parameter)) return dice.pick(['http', 'file']);
  if (/^(host|authority)$/.test(parameter)) return 'host';
  if (/^(query|fragment)$/.test(parameter)) return dice.pick(['x', 'a b']);
  const names = dice.several(1, 3, () => (dice.percent(4) ? 'a b' : dice.pick(URI_NAMES))).join('/');
  if (/^(path|file)$/.test(parameter)) return `/${names}`;
  return dice.pick(URI_STARTS) + names + dice.pick(['', '', '', '/', '?q=1', '#top']);
}

/** Nothing if any text will do. */
export function textForFiles(dice: Dice, signature: string, parameter: string): string | undefined {
  if (parameter === 'charset' || /^Charset\.(forName|isSupported)/.test(signature))
    return dice.pick(CHARSETS);
  if (signature.startsWith('Scanner.'))
    return parameter === 'regex'
      ? dice.pick(TOKEN_PATTERNS)
      : dice.pick(GAPS) + dice.several(0, 8, () => dice.pick(TOKENS) + dice.pick(GAPS)).join('');
  if (parameter === 'rule') return `glob:${dice.pick(words('* **.txt a/* {a,b} [a-c]* ? [!a] {a [a'))}`;
  if (/^(File|Paths?|FileSystem)\./.test(signature)) return path(dice);
  if (/^UR[IL]\./.test(signature)) return uri(dice, parameter);
  if (signature.startsWith('URLDecoder')) return dice.pick(words('a+b %C3%A9 %e9x %4 %zz %4z'));
  if (signature.startsWith('Base64.')) return dice.pick(words('YQ== YWI= YWJj YQ Y YQ= YQ==a Y?Q= = /+8= '));
  return undefined;
}
