import { expect, it } from 'vitest';
import { workspace } from './workspace';

const GENERATED = `# 0 "<built-in>"
# 1 "main.jj"
PARSER_BEGIN(G) class G {
# 20 "main.jj"
  String block = """
# 1 "kept.c"
""";
} PARSER_END(G)
# 1 "tokens.inc" 1
TOKEN : { <A: ["a"]> |
#line 7
  <B: "a"> }
# 30 "main.jj" 2
void S() : {} { (
#line 40 "main.jj"
  <A> {
    System.out.print(block);
# 50 "main.jj"
    Checks.require();
    throw new Error("late");
  } ) <EOF> }
`;

it("leads from cpp's output back to the templates", async () => {
  const { run } = workspace({ 'g/G.jj': GENERATED, 'g/main.jj': '', a: 'a' });
  const [{ diagnostics }] = (await run('check g/G.jj --quick --json')).json();
  expect(diagnostics.find(({ code }) => code === 'unmatchable-token')).toMatchObject({
    ...{ file: 'tokens.inc', line: 7, endLine: 7, column: 3, generated: { line: 12, endLine: 12 } },
    related: [{ file: 'tokens.inc', line: 1 }],
  });
  expect((await run('check g/G.jj --quick')).stdout).toMatch(
    /^tokens\.inc:7:3: warning: .*\n +7 \| +<B: "a"> }$/m,
  );

  const [{ output, skipped, error }] = (await run('parse g/G.jj a --json')).json();
  expect(output).toBe('# 1 "kept.c"\n');
  expect([skipped[0], error.thrownAt]).toMatchObject([50, 51].map((line) => ({ file: 'main.jj', line })));
  expect((await run('parse g/G.jj a')).stderr).toContain('g/main.jj:50:5: Checks.require');
});

it('keeps each marker on a line of its own when it formats', async () => {
  const { run, read } = workspace({ 'G.jj': GENERATED });
  const markersOf = (text) => text.match(/^ *#.*/gm).map((it) => it.trim());
  expect(await run('format G.jj')).toMatchObject({ status: 0 });
  expect(markersOf(read('G.jj'))).toEqual(markersOf(GENERATED));
  expect(await run('format G.jj --check')).toMatchObject({ status: 0 });
});
