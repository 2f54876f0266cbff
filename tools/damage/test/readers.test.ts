import fc from 'fast-check';
import { test } from 'vitest';
import { damaged } from './damage';
import { READERS } from './readers';

const scale = Number(process.env.JJLAB_DAMAGE_SCALE ?? 1);
const seed = Number(process.env.JJLAB_DAMAGE_SEED ?? 1);

test.each(Object.entries(READERS))(
  'damage to %s gives a result, or a refusal with a place in the text',
  async (_title, { seeds, read, runs }) => {
    const texts = fc
      .noBias(fc.constantFrom(...seeds))
      .chain(({ name, text }) => fc.record({ name: fc.constant(name), text: damaged(text) }));
    await fc.assert(
      fc.asyncProperty(texts, async ({ name, text }) => void (await read(text, name))),
      { seed, numRuns: runs * scale },
    );
  },
  60_000 * scale,
);
