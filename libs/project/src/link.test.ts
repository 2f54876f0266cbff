import { deflateRawSync, deflateSync, inflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodeLink, encodeLink, LinkError } from './link';

const linkOf = (json: string, deflate = deflateRawSync) => `v1.${deflate(json).toString('base64url')}`;
const anyText = fc.string({ unit: fc.integer({ min: 0, max: 0xffff }).map((it) => String.fromCharCode(it)) });

describe('links', () => {
  it('carry any text exactly', () => {
    fc.assert(
      fc.property(anyText, anyText, (grammar, input) => {
        const link = encodeLink({ grammar, input });
        expect(link).toMatch(/^v1\.[\w-]+$/);
        expect(decodeLink(link)).toEqual({ grammar, input });
      }),
      { seed: 1, examples: [['\ufeff\ud800\r\n\0', '\udc00']] },
    );
  });

  it('carry a large project with its settings', () => {
    const grammar = Array.from({ length: 50_000 }, (_, i) => `é${(i * 7919) % 10007}😀`).join('\n');
    const project = { grammar, fileName: 'A.jjt', settings: { start: 'A', options: { LOOKAHEAD: 2 } } };
    expect(decodeLink(`#${encodeLink(project)}`)).toEqual(project);
  });

  it('carry Java files, tests and what a host program would supply', () => {
    const settings = {
      arguments: [1, null, { java: 'new int[2]' }],
      lexicalState: 'BODY',
      repeat: true,
      fields: { 'token_source.strict': true },
      answers: { isTypeName: false },
    };
    const project = { grammar: 'g', settings, files: { 'a/B.java': 'class B {}' }, tests: 'jjtest 1\n' };
    expect(decodeLink(encodeLink(project))).toEqual(project);
  });

  it('are plain deflated JSON that other programs can read and write', () => {
    const packed = Buffer.from(encodeLink({ grammar: 'g' }).slice(3), 'base64url');
    expect(inflateRawSync(packed).toString()).toBe('{"grammar":"g"}');
    expect(decodeLink(linkOf('{"grammar":"g"}', deflateSync))).toEqual({ grammar: 'g' });
  });

  it('of version 1 keep opening', () => {
    expect(
      decodeLink(
        'v1.FclBCoAgEAXQqwx_VSAdYHZeoBO4GchkJC3U2oh3D5eP1xGKpCQFjO_Wg-yyElMf1MlBHGjA4NTL75I8GHaLEQbVt6Y5VHBHbVLaLAwDzc87IRg_',
      ),
    ).toEqual({
      grammar: 'void A() : {} { "a" }',
      fileName: 'A.jj',
      settings: { start: 'A' },
      input: 'a',
    });
  });

  it('of version 1 keep their tests', () => {
    expect(
      decodeLink('v1.q1ZKL0rMzU0sUrJSSlfSUSpJLS4pVrJSysoCsRQMY_JsbW0VEmPydHV1FTLzCkpLYvKgvMTk5NSCkuKYPKVaAA')
        .tests,
    ).toBe('jjtest 1\n=== a\n--- input\na\n--- accepts\n');
  });

  it('that were cut short anywhere are refused', () => {
    const link = encodeLink({ grammar: 'void A() : {} { "a" }', input: 'a' });
    for (let length = 0; length < link.length - 2; length++) {
      expect(() => decodeLink(link.slice(0, length))).toThrow(LinkError);
    }
  });

  it.each([
    ['section-2', /not a jjlab link/],
    ['v2.abc', /version 2.*newer/],
    ['v1.%%%', /damaged/],
    [linkOf('{"grammar":'), /damaged/],
    [linkOf('{"grammar":1}'), /"grammar": expected string/],
    [linkOf('{"grammar":"","settings":{"later":1}}'), /"settings.later" is not a known field/],
  ])('say why %s does not open', (link, message) => {
    expect(() => decodeLink(link)).toThrow(message);
  });

  it('stop unpacking at a limit', () => {
    expect(() => decodeLink(linkOf(`{"grammar":"${' '.repeat(40 * 2 ** 20)}"}`))).toThrow(/more than 32 MB/);
  });
});
