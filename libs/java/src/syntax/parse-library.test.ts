import { expect, test } from 'vitest';
import { parseJava } from './parse';
import { parseLibraryFile } from './parse-library';

const FILES = import.meta.glob<string>(['../../jdk/java/**/*.java', '../../jdk/jjlab/*.java'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

test('each file of the JDK gives the same syntax with its bodies put off', () => {
  const differs = (text: string) =>
    JSON.stringify(parseLibraryFile(text)) !== JSON.stringify(parseJava('CompilationUnit', text));
  expect(Object.keys(FILES).length).toBeGreaterThan(50);
  expect(Object.keys(FILES).filter((path) => differs(FILES[path]))).toEqual([]);
});

test('a body is not parsed until it is asked for', () => {
  const [method] = parseLibraryFile('class A {\n  int f() {\n    no Java at all\n  }\n}\n').types[0].members;
  expect(() => method.kind === 'method' && method.body?.statements).toThrow('Unexpected');
});
