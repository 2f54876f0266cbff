import { expect, test } from 'vitest';
import { generate } from './generate/generate';
import { print } from './generate/print';
import { faultOf, mismatchOf } from './judge';
import { shrink } from './shrink';

const textOf = (files: Record<string, string>) => Object.values(files).join('');

test('a seed always gives the same program', () => {
  expect(print(generate(7).files)).toEqual(print(generate(7).files));
  expect(print(generate(7).files)).not.toEqual(print(generate(8).files));
});

test('shrinking keeps what fails, and little else', async () => {
  const { files } = generate(1);
  const fails = () => print(files).files['Main.java']?.includes('step0();') ?? false;
  await shrink(files, () => Promise.resolve(fails()), 1000);
  expect(fails()).toBe(true);
  expect(textOf(print(files).files).length).toBeLessThan(200);
});

test('equal output does not agree if jjlab left something out', () => {
  const run = { output: 'a\n', diagnostics: [], assumptions: [], skipped: [] };
  const skipped = [{ missing: 'Tree.size()', line: 1, column: 1, times: 1 }];
  expect(mismatchOf({ output: 'a\n' }, run)).toBeUndefined();
  expect(mismatchOf({ output: 'a\n' }, { ...run, skipped })?.kind).toBe('skipped');
  expect(mismatchOf({ output: 'a\n', exception: 'java.lang.Error' }, run)?.kind).toBe('outcome');
  expect(mismatchOf({ output: 'a\nb\n' }, run)).toEqual({ kind: 'output', detail: 'line 2 is "", not "b"' });
});

test('a program that javac refuses, or that prints an identity hash, is not compared', () => {
  expect(faultOf({ output: '', refusal: 'Main.java: no' })?.kind).toBe('refused by javac');
  expect(faultOf({ output: '#1 C2@1b6d3586\n' })?.kind).toBe('unfit');
});
