import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { examineGrammar, IN_THIS_REALM } from '@jjlab/inputs';
import { format, GrammarDocument } from '@jjlab/language';
import { loadGrammar } from '@jjlab/project/node';
import { describe, expect, test } from 'vitest';
import { GALLERY, loadExampleFiles } from './index';

const root = import.meta.dirname;
const entries = Object.values(GALLERY).flat();
const isGrammar = (name) => /\.jjt?$/.test(name);

test('the menu and the README list every folder that holds a grammar', () => {
  const folders = readdirSync(root, { withFileTypes: true })
    .filter((it) => it.isDirectory() && readdirSync(join(root, it.name)).some(isGrammar))
    .map(({ name }) => name);
  expect(entries.map(({ id }) => id).sort()).toEqual(folders.sort());
  const readme = readFileSync(join(root, 'README.md'), 'utf8');
  expect(entries.filter(({ id, title }) => !readme.includes(`[${title}](${id})`))).toEqual([]);
});

describe.each(entries)('$id', ({ id, teaches = [] }) => {
  const folder = join(root, id);
  const grammars = readdirSync(folder).filter(isGrammar);
  const load = async () => (await loadGrammar(join(folder, grammars[0]), {}, expect.unreachable)).source;

  test('has one grammar, a README, and one example that is a golden test', async () => {
    expect(grammars).toHaveLength(1);
    expect(existsSync(join(folder, 'README.md'))).toBe(true);
    const { sources, inputs } = await loadExampleFiles(id);
    expect(inputs).toHaveLength(1);
    const example = join(folder, 'tests', inputs[0].name);
    expect(Buffer.from(inputs[0].bytes)).toEqual(readFileSync(example));
    expect(existsSync(`${example}.golden`)).toBe(true);
    const { files = {} } = await load();
    expect(sources.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(files)));
  });

  test('has no warning or note but what it teaches, and is formatted', async () => {
    const source = await load();
    const diagnostics = await examineGrammar(source, { code: IN_THIS_REALM });
    const codes = diagnostics.map(({ code }) => code);
    expect([...new Set(codes)].sort()).toEqual(teaches.toSorted());
    expect(format(new GrammarDocument(source))).toMatchObject({ text: source.grammar });
  });
});
