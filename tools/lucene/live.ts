// LUCENE_SEED and LUCENE_COUNT choose other queries. `npm run test:lucene -- -u` writes recorded.jsonl anew.
import { expect, test } from 'vitest';
import { disagreements } from './cases';
import { generateCases } from './generate-cases';
import { askLucene } from './oracle';

const recorded = generateCases(0, 600);
const fresh = generateCases(Number(process.env.LUCENE_SEED ?? 1), Number(process.env.LUCENE_COUNT ?? 5200));
const answered = askLucene([...recorded, ...fresh]);

test(`jjlab/lucene agrees with Lucene 8.7 on ${answered.length} cases`, () => {
  const found = disagreements(answered);
  expect(found.slice(0, 10), `${found.length} differ`).toEqual([]);
});

test('Lucene accepts many of them, and refuses many with a position and without', () => {
  const verdicts = answered.map(([, answer]) => ('text' in answer ? 'accepts' : typeof answer.column));
  const shareOf = (verdict: string): number =>
    verdicts.filter((it) => it === verdict).length / verdicts.length;
  expect(shareOf('accepts')).toBeGreaterThan(0.6);
  expect(shareOf('number')).toBeGreaterThan(0.1);
  expect(shareOf('undefined')).toBeGreaterThan(0.05);
});

test('the recording is what Lucene answers', async () => {
  const lines = answered.slice(0, recorded.length).map((pair) => `${JSON.stringify(pair)}\n`);
  await expect(lines.join('')).toMatchFileSnapshot('recorded.jsonl');
});
