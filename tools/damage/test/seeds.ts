// The sound texts that get damaged: the gallery's files, and the grammars and programs of the conformance cases.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';

export interface Seed {
  name: string;
  text: string;
}

const cwd = fileURLToPath(new URL('../../../', import.meta.url));

function read(...patterns: string[]): Seed[] {
  return globSync(patterns, { cwd })
    .sort()
    .map((name) => ({ name, text: readFileSync(cwd + name, 'utf8') }));
}

const grammars = read('grammars/*/*.{jj,jjt}');
const isTypeScript = ({ text }: Seed) => /OUTPUT_LANGUAGE\s*=\s*"typescript"/.test(text);

export const SEEDS = {
  javaGrammars: grammars.filter((it) => !isTypeScript(it)),
  typeScriptGrammars: grammars.filter(isTypeScript),
  cases: read('tools/conformance/cases/*/*.{jj,jjt}'),
  programs: read('tools/conformance/programs/*.java'),
  testFiles: read('grammars/*/tests/**/*.{jjtest,golden}', 'libs/golden/test/version-1/**/*.{jjtest,golden}'),
  settings: [
    ...read('grammars/*/*.jjlab.json'),
    {
      name: 'every field',
      text: `{
        // For the lesson on semantic lookahead.
        "start": "Program", "arguments": [], "lexicalState": "DEFAULT", "repeat": false,
        "stream": { "type": "bytes", "charset": "UTF-8", "tabSize": 8, "line": 2, "column": 3, "bufferSize": 16 },
        "fields": { "types": { "java": "new java.util.TreeSet<String>(java.util.List.of(\\"a\\"))" } },
        "answers": { "table.has": true, "Config.NAME": "a", "size(1)": 2, "find": null },
        "options": { "LOOKAHEAD": 2, "IGNORE_CASE": true, "CHOICE_AMBIGUITY_CHECK": "3" },
        "sources": ["*.java"], "encoding": "UTF-8", "tests": "tests",
      }`,
    },
  ],
};
