import { existsSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, test } from './support/playground';

function readDebianGrammar() {
  const path = ['javacc', 'javacc-doc']
    .map((name) => `/usr/share/doc/${name}/examples/JavaGrammars/Java1.0.2.jj`)
    .flatMap((plain) => [plain, `${plain}.gz`])
    .find((candidate) => existsSync(candidate));
  if (!path) return undefined;
  return (path.endsWith('.gz') ? gunzipSync(readFileSync(path)) : readFileSync(path)).toString();
}

const JAVA = `package demo;

/** Counts down. */
public class Countdown {
  public static void main(String[] args) {
    for (int i = 3; i > 0; i--) {
      System.out.println("T minus " + i);
    }
  }
}
`;

test('Java1.0.2.jj, pasted unchanged, parses a Java file as either is edited', async ({ playground }) => {
  const text = readDebianGrammar();
  test.skip(text === undefined, "Java1.0.2.jj is missing: install Debian's javacc-doc package.");
  const { grammar, input, lines, verdict } = playground;
  await playground.run();
  await grammar.paste(text);
  await input.paste(JAVA);
  await expect(verdict).toContainText('The input is a valid CompilationUnit');
  await expect(lines).toContainText(['CompilationUnit', 'PackageDeclaration', 'ClassDeclaration']);
  await expect.poll(() => playground.projectInAddress().grammar).toBe(text);

  await input.click('println');
  await expect(playground.selectedLine).toHaveText('IDENTIFIER println');
  await expect.poll(() => grammar.textUnder('linked')).toContain('IDENTIFIER:');

  await playground.show('Tokens');
  await input.replace('demo', 'launch');
  await input.click('package');
  await expect(lines).toContainText(['PACKAGE package', 'IDENTIFIER launch', 'SEMICOLON ;']);

  // The click on the keyword has scrolled the grammar to its definition.
  await grammar.replace('PACKAGE:', 'NAMESPACE:');
  await expect(lines.first()).toContainText('NAMESPACE package');
  await expect(verdict).toContainText('The input is a valid CompilationUnit');
});
