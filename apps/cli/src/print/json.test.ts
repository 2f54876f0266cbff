import fc from 'fast-check';
import { expect, it } from 'vitest';
import { jsonPieces } from './json';

const DEPTH = 20_000;

it('writes what JSON.stringify would, at a depth where that overflows', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      let nested = [value, undefined, { absent: undefined }];
      for (let i = 0; i < DEPTH; i++) nested = [nested];
      const pieces = [...jsonPieces(nested)];
      expect(pieces.length).toBeGreaterThan(DEPTH);
      expect(pieces.join('')).toBe(
        `${'['.repeat(DEPTH)}[${JSON.stringify(value)},null,{}]${']'.repeat(DEPTH)}`,
      );
    }),
    { seed: 1, numRuns: 20 },
  );
});
