import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { compile } from '../src/entries/index';

const GUIDE = readFileSync(new URL('../../../docs/from-javacc.md', import.meta.url), 'utf8');
const blockOf = (language) => new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'm').exec(GUIDE)[1];

it.each(['java', 'ts'])("the guide's %s grammar prints what the guide shows", async (language) => {
  const [, input, output] = /^\$ printf '(.*)'[^]*\nOutput\n([^]*)<stdin>: accepted/.exec(blockOf('console'));
  const { diagnostics, parse } = await compile(blockOf(language));
  expect(diagnostics.filter(({ severity }) => severity !== 'info')).toEqual([]);
  expect(parse(input)).toMatchObject({ ok: true, output, assumptions: [] });
});
