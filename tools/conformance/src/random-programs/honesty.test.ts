import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Dice } from '../generate/dice';
import { print } from './generate/print';
import { hidingOf, judgeHiding, someFiles } from './hide';
import { PROGRAMS, readProgram, recordedNames } from './recorded';

// A verdict has a detail if the run was dishonest, or if the program did not work even with all its files.
const HONEST = { detail: '' };

const seeds = Array.from({ length: 24 }, (_, index) => index + 1);
const recorded = recordedNames()
  .map((name) => ({ name, program: readProgram(join(PROGRAMS, name)) }))
  .filter(({ program }) => Object.keys(program.files).length > 1);

test.each(seeds)('program %i without some files runs the same, or says what it lacked', async (seed) => {
  const hiding = hidingOf(seed);
  expect(await judgeHiding(print(hiding.files), hiding)).toMatchObject(HONEST);
});

test.each(recorded)(
  '$name without some files runs the same, or says what it lacked',
  async ({ name, program }) => {
    expect(await judgeHiding(program, someFiles(program, new Dice(name)))).toMatchObject(HONEST);
  },
);
