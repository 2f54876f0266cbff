import { expect, test } from 'vitest';
import { indentationFor } from './indentation';

// There is room for 10 steps.
const WIDTH = 350;
const stepsOf = (levels) => levels.map(indentationFor(Int32Array.from(levels), WIDTH));

test('levels that fit are indented in full', () => {
  expect(stepsOf([3, 4, 10])).toEqual([3, 4, 10]);
});

test('the indentation that deep lines share is dropped', () => {
  expect(stepsOf([5000, 5001, 5002])).toEqual([8, 9, 10]);
});

test('levels that lie far apart are squeezed', () => {
  expect(stepsOf([100, 600, 1100])).toEqual([0, 5, 10]);
});
