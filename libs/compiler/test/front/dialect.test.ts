import { expect, test } from 'vitest';
import { check } from '../../src';

function checked({ options = '', head = '', code = '', fileName = 'P.jjt', ...rest }) {
  const text = `options { ${options} } PARSER_BEGIN(P) ${head} class P {} PARSER_END(P) void S() : {} { "a" { ${code} } }`;
  const { resolved, problems } = check({ text, fileName, ...rest });
  return {
    ...resolved,
    found: problems.map(({ code, span }) => `${code} ${text.slice(span.start, span.end)}`),
  };
}

test.each([
  [{}, 'javacc-7', []],
  [
    { options: 'output_encoding = "UTF-8"; JDK_VERSION = 8;' },
    'parser-generator-cc',
    ['other-dialect output_encoding'],
  ],
  [{ options: 'PARSER_INCLUDES = "a.h";' }, 'javacc-7', ['bad-option PARSER_INCLUDES = "a.h"']],
  [{ overrides: { node_directory: 'src' } }, 'javacc-8', ['other-dialect P']],
  [{ dialect: 'javacc-8' }, 'javacc-8', ['other-dialect P']],
  [{ dialect: 'javacc-7', options: 'LIBRARY = "a";' }, 'javacc-7', ['bad-option LIBRARY = "a"']],
  [{ code: 'token_source.input_stream.getImage();' }, 'parser-generator-cc', ['other-dialect getImage']],
  [{ code: 'AbstractCharStream stream;' }, 'parser-generator-cc', ['other-dialect AbstractCharStream']],
  [{ code: 'token.getImage(); // AbstractCharStream\n' }, 'javacc-7', []],
  [{ code: 'new Node(0);' }, 'javacc-8', ['other-dialect Node']],
  [{ code: 'new Node(0);', fileName: 'P.jj' }, 'javacc-7', []],
  [{ code: 'new Node(0);', head: 'import graph.Node;' }, 'javacc-7', []],
  [{ code: 'Node it = jjtThis; it.jjtSetValue(1);' }, 'javacc-8', ['other-dialect jjtSetValue']],
  [{ code: 'Node it; ASTS it; it.jjtSetValue(1);' }, 'javacc-7', []],
  [{ code: 'Node it; it.jjtSetValue(1);', files: { 'Node.java': 'interface Node {}' } }, 'javacc-7', []],
  [
    { files: { 'A.java': 'class A extends Node { A(int id) { super(id); } }' } },
    'javacc-8',
    ['other-dialect P'],
  ],
  [{ files: { 'A.java': 'import dom.Node;\nclass A extends Node { A() { super(); } }' } }, 'javacc-7', []],
  [
    { files: { 'Node.java': 'class Node implements Tree { void jjtOpen() {} }' } },
    'javacc-8',
    ['other-dialect P'],
  ],
  [
    { files: { 'S.java': 'class S extends AbstractCharStream {}' } },
    'parser-generator-cc',
    ['other-dialect P'],
  ],
])('%j is for %s', (request, dialect, found) => {
  expect(checked(request)).toMatchObject({ dialect, found });
});

test('ParserGeneratorCC has no static parser and no TokenMgrError', () => {
  const { options, found } = checked({ dialect: 'parser-generator-cc', options: 'STATIC = true;' });
  expect(options).toMatchObject({ STATIC: false, LEGACY_EXCEPTION_HANDLING: false });
  expect(found).toEqual(['other-dialect P', 'bad-option STATIC = true']);
  expect(checked({ dialect: 'javacc-8' }).options.STATIC).toBe(true);
});

test("JavaCC 8's CODE_GENERATOR chooses the language", () => {
  expect(checked({ options: 'CODE_GENERATOR = "Cpp";' }).options.OUTPUT_LANGUAGE).toBe('c++');
  expect(checked({ options: 'CODE_GENERATOR = "Java";' }).options.OUTPUT_LANGUAGE).toBe('java');
});
