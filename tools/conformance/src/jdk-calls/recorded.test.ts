import { expect, test } from 'vitest';
import { BATCH, printedInJjlab } from './compare';
import { parseRecorded } from './record';
import RECORDED from './recorded.jsonl?raw';

const all = parseRecorded(RECORDED);
const starts = Array.from({ length: Math.ceil(all.length / BATCH) }, (_, index) => index * BATCH);

test.each(starts)(
  'the calls that once differed print what they do on Java 17, from line %d',
  async (start) => {
    const recorded = all.slice(start, start + BATCH);
    const printed = await printedInJjlab(recorded);
    expect(recorded.map((it, index) => ({ ...it, printed: printed[index] }))).toEqual(recorded);
  },
);
