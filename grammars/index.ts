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
  ],
  Languages: [
    {
      id: 'java',
      title: 'Java 17',
      shows: 'A whole language: predicates, contextual keywords, a typed tree',
    },
  ],
};
