import { readFileSync } from 'node:fs';

const DEBIAN = '/usr/share/doc/javacc/examples/JavaGrammars/1.5/';

/** Java1.5.jj and the class that it needs, from Debian's javacc-doc. */
export function javaProject() {
  const read = (name) => readFileSync(DEBIAN + name, 'utf8');
  return {
    grammar: read('Java1.5.jj'),
    fileName: 'Java1.5.jj',
    files: { 'MyToken.java': read('MyToken.java') },
    input: read('JavaGenerics.java'),
    settings: { start: 'CompilationUnit' },
  };
}

/** @param {string} fileName its extension decides on JJTree */
export function jsonProject(fileName) {
  const grammar = readFileSync(new URL('../../../grammars/json/Json.jj', import.meta.url), 'utf8');
  return { grammar, fileName, settings: { start: 'Document' } };
}

/**
 * Puts productions before all others, the first of which is `Measured` and becomes the start.
 * @param {object} project
 * @param {string} productions
 */
export function withStart(project, productions) {
  const grammar = project.grammar.replace(/^PARSER_END\s*\(.*/m, (line) => `${line}\n${productions}\n`);
  return { ...project, grammar, settings: { ...project.settings, start: 'Measured' } };
}
