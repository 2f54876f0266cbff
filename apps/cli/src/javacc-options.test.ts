import { expect, it } from 'vitest';
import { extractJavaccOptions } from './javacc-options';

it.each([
  ['-LOOKAHEAD=2', { LOOKAHEAD: '2' }],
  ['-lookahead:2', { LOOKAHEAD: '2' }],
  ['-STATIC', { STATIC: true }],
  ['-NOSTATIC', { STATIC: false }],
  ['-NODEBUG_PARSER', { DEBUG_PARSER: false }],
  ['-NODE_DEFAULT_VOID', { NODE_DEFAULT_VOID: true }],
  ['-NONODE_DEFAULT_VOID', { NODE_DEFAULT_VOID: false }],
  ['-NODE_PREFIX=""', { NODE_PREFIX: '' }],
  ['-OUTPUT_DIRECTORY:C:\\a=b', { OUTPUT_DIRECTORY: 'C:\\a=b' }],
])('reads %s as JavaCC does', (arg, options) => {
  expect(extractJavaccOptions(['check', arg, 'G.jj'])).toEqual({ options, rest: ['check', 'G.jj'] });
});

it("leaves jjlab's own flags, and all after --", () => {
  const args = ['-', '-u', '--json', '--', '-STATIC'];
  expect(extractJavaccOptions(args)).toEqual({ options: {}, rest: args });
});
