import {
  lstatSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, onTestFinished, test } from 'vitest';
import { rewriteText } from './rewrite';

function fileOf(bytes, mode?) {
  const folder = mkdtempSync(join(tmpdir(), 'jjlab-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'G.jj'), bytes, { mode });
  return join(folder, 'G.jj');
}

const rewrite = (path, change, encoding?) =>
  rewriteText(path, change, { overrides: { encoding }, warn() {} });
const renew = (text) => text.replace('old', 'brand new');

test.each([
  ['UTF-8', false, 'é 😀', undefined],
  ['UTF-8', true, 'é', undefined],
  ['UTF-16LE', true, 'é 😀', undefined],
  ['UTF-16BE', false, 'é', undefined],
  ['UTF-16BE', false, 'é', 'UTF-16'],
  ['UTF-32LE', true, 'é', undefined],
  ['windows-1252', false, 'café €', undefined],
  ['latin1', false, 'a\x81b é', undefined],
  ['GBK', false, '语法分析', undefined],
  ['cp437', false, 'é ░', 'cp437'],
])('keeps %s (mark: %s) with %j', async (encoding, addBOM, words, named) => {
  const text = `// old ${words}\r\n`;
  const path = fileOf(iconv.encode(text, encoding, { addBOM }));
  expect(await rewrite(path, renew, named)).toBe(true);
  expect(readFileSync(path)).toEqual(iconv.encode(renew(text), encoding, { addBOM }));
  expect(await rewrite(path, renew, named)).toBe(false);
});

test('refuses a text that the encoding cannot hold', async () => {
  const bytes = Buffer.from('// café', 'latin1');
  const path = fileOf(bytes);
  await expect(rewrite(path, (text) => `${text} 语`)).rejects.toThrow('cannot be written in windows-1252');
  expect(readFileSync(path)).toEqual(bytes);
});

test('refuses a file that changed meanwhile', async () => {
  const path = fileOf('old');
  const slowly = (text) => (writeFileSync(path, 'theirs'), renew(text));
  await expect(rewrite(path, slowly)).rejects.toThrow('another program');
  expect(readFileSync(path, 'utf8')).toBe('theirs');
});

test.skipIf(process.platform === 'win32')(
  'keeps links and permissions, and leaves no other file',
  async () => {
    const path = fileOf('old', 0o600);
    const link = join(dirname(path), 'Link.jj');
    symlinkSync(path, link);
    await rewrite(link, renew);
    expect([readFileSync(path, 'utf8'), statSync(path).mode & 0o777]).toEqual(['brand new', 0o600]);
    expect(lstatSync(link).isSymbolicLink()).toBe(true);
    expect(readdirSync(dirname(path))).toEqual(['G.jj', 'Link.jj']);
  },
);
