// The playground's menu. Each example's input is one of its golden tests, so it opens on what is known to work.
import grammar from './json/Json.jj?raw';
import input from './json/tests/example.json?raw';

export { type ExampleFiles, loadExampleFiles } from './example-files';

/** What a first visit opens on. It has no tests, which would only fail once another grammar is pasted over it. */
export const WELCOME = { grammar, input };

export interface GalleryEntry {
  /** The name of the grammar's folder. */
  id: string;
  title: string;
  /** One line. */
  shows: string;
  /** Whether the input stands in columns, which wrapped lines would spoil. */
  hasColumns?: boolean;
  /** The codes of the warnings that a lesson carries on purpose. */
  teaches?: string[];
}

export const GALLERY: Record<string, GalleryEntry[]> = {
  'First steps': [
    { id: 'parentheses', title: 'Matched parentheses', shows: 'Recursion, in the smallest useful grammar' },
    { id: 'json', title: 'JSON', shows: 'Token definitions, private tokens and a parse tree' },
    { id: 'calculator', title: 'Calculator', shows: 'TypeScript actions, return values and precedence' },
    {
      id: 'java-calculator',
      title: 'Calculator in Java',
      shows: 'Java actions, a static parser, a HashMap and System.out',
    },
    { id: 'interpreter', title: 'Interpreter', shows: 'A whole program: several Java files and a main' },
  ],
  Lessons: [
    {
      id: 'choice-conflicts',
      title: 'Choice conflicts',
      shows: 'Three ways to settle a conflict, and one left for you',
      teaches: ['choice-conflict'],
    },
    {
      id: 'syntactic-lookahead',
      title: 'Syntactic lookahead',
      shows: 'A scan that tells a tuple from a function',
    },
    {
      id: 'semantic-lookahead',
      title: 'Semantic lookahead',
      shows: 'Conditions that ask a table of type names',
    },
    {
      id: 'lexical-states',
      title: 'Lexical states',
      shows: 'A template with placeholders and nested comments',
    },
    { id: 'command-line', title: 'Command line', shows: 'Quoted arguments, with white space as a token' },
    {
      id: 'ascii-table',
      title: 'ASCII table',
      shows: 'Cells over several lines, told apart by their columns',
      hasColumns: true,
    },
  ],
  Queries: [
    {
      id: 'lucene',
      title: 'Lucene',
      shows: 'Behind jjlab/lucene: longest match and lexical states',
    },
    {
      id: 'lucene-standard',
      title: 'Lucene, standard syntax',
      shows: 'The same language with precedence and comparisons',
    },
    { id: 'web-query', title: 'Web query', shows: 'A search box: implicit AND, OR and fields' },
    { id: 'sql', title: 'SQL', shows: 'Unreserved keywords, JJTree, offsets and error recovery' },
  ],
  'Languages and formats': [
    { id: 'css', title: 'CSS', shows: 'Escapes handled in the grammar, and recovery as in a browser' },
    { id: 'html', title: 'HTML', shows: 'Lexical states, raw-text elements and the line ends in use' },
    { id: 'dtd', title: 'DTD', shows: 'Content models, entities and conditional sections' },
    {
      id: 'star',
      title: 'STAR and NMR-STAR',
      shows: 'Nested loops whose widths a predicate checks',
      hasColumns: true,
    },
    { id: 'pdf', title: 'PDF', shows: 'The binary stream: bytes read by their length, and seeking' },
    {
      id: 'java',
      title: 'Java 17',
      shows: 'A whole language: predicates, contextual keywords, a typed tree',
    },
  ],
};
