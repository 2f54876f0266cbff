import { readFileSync } from 'node:fs';
import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { workspace } from './workspace';

// In Shift_JIS, the second byte of 表 and of ソ is a backslash.
const GRAMMAR = `// 字句解析のテスト
PARSER_BEGIN(G) class G { String tail; } PARSER_END(G)
SKIP : { " " | "\\r" | "\\n" }
/** 最初の規則 */
String S():{} { ( "表" // ソート
  | "ソ" | "ソ" "表" )+ <EOF> { return "表" + tail; } }
`;
const FILES = {
  'é 語/G.jj': GRAMMAR,
  'é 語/G.jjlab.json': '// 設定\n{ "fields": { "tail": "ですね" } }\n',
  'é 語/tests/a.jjtest': 'jjtest 1\n=== ソート\n--- input\n表\nソ\n--- value\n"表ですね"\n',
  'old/G.jj': GRAMMAR.replace(')+', ')*'),
  'in put.txt': '表 ソ\nソ ですね',
};
const G = 'é 語/G.jj';
const COMMANDS = [
  ['check', G],
  ['parse', G, 'in put.txt'],
  ['test', 'é 語'],
  ['sample', G, '--seed', '1'],
  ['diff', 'old/G.jj', G, '--seed', '1', '--inputs', '20'],
  ['doc', G, '--out', 'G.html'],
  ['generate', G, '--out', 'out'],
  ['init', 'old', '--no-workflow'],
  ['format', G],
];

async function outcomeWith(encoding, end) {
  const save = (text) => iconv.encode(text.replaceAll('\n', end), encoding);
  const { run, read, path } = workspace(
    Object.fromEntries(Object.entries(FILES).map(([name, text]) => [name, save(text)])),
  );
  const printed = [];
  for (const args of COMMANDS) {
    const { status, stdout } = await run(args);
    printed.push(`${status}: ${stdout}`);
  }
  const written = ['G.html', 'out/G.ts', 'out/G.ts.map', 'old/tests/grammar.jjtest'].map(read);
  // The formatter keeps the encoding and the line ends.
  const formatted = iconv.decode(readFileSync(path(G)), encoding).split(end);
  return { printed, written, formatted };
}

it('every command makes the same of files in another encoding, with other line ends', async () => {
  const [clean, other] = await Promise.all([outcomeWith('UTF-8', '\n'), outcomeWith('Shift_JIS', '\r')]);
  expect(clean.printed.map((it) => it[0]).join('')).toBe('010010000');
  expect(other).toEqual(clean);
});
