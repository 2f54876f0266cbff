import { check, emitParser } from '@jjlab/compiler';
import { expect, onTestFinished, test, vi } from 'vitest';
import { javaActions } from '../src';
import { MemberResolver } from '../src/resolve/resolver';

test('a crash of the translator is an error at its place, and no unknown value', () => {
  const spy = vi.spyOn(MemberResolver.prototype, 'constantOf').mockImplementation(() => {
    throw new TypeError('a slip');
  });
  onTestFinished(() => spy.mockRestore());
  const text = 'PARSER_BEGIN(P) class P {} PARSER_END(P) void S() : {} { "a" { int n = EOF; } }';
  const { problems } = emitParser(check({ text }).checked!, javaActions, { target: 'script' });
  expect(problems).toMatchObject([
    {
      code: 'internal-error',
      severity: 'error',
      span: { start: text.indexOf('EOF') },
      message:
        "jjlab failed to translate this Java. The fault is jjlab's, so please report it: TypeError: a slip",
    },
  ]);
});
