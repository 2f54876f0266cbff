// Deep input: every view must show it, and far deeper input must end in a limit error with a position.
import { OUTCOME, showView, untilIdle } from './playground.mjs';
import { javaProject, jsonProject } from './projects.mjs';

const DEPTHS = [1000, 100_000];

/** What each view has drawn once it is ready. */
const CONTENT = {
  Tree: '[role=treeitem]',
  Drawing: '[role=treeitem]',
  Tokens: '[role=option]',
  Trace: '[role=option]',
  Profile: 'tbody tr',
};

const nested = (open, middle, close, depth) => `${open}\n`.repeat(depth) + middle + close.repeat(depth);

async function check(playground, project, shape, depth) {
  const { page, close } = await playground.open(project);
  const verdict = await page.locator(OUTCOME).first().textContent();
  const isAccepted = verdict.includes('The input is a valid');
  const limitAt = /^A limit was reached.*?(\d+:\d+)$/s.exec(verdict.trim())?.[1];
  const hasAst = isAccepted && project.fileName.endsWith('.jjt');
  const blank = [];
  for (const [view, content] of Object.entries({ ...CONTENT, ...(hasAst && { AST: CONTENT.Tree }) })) {
    await showView(page, view);
    await page.locator('.view').locator(`${content}, .empty:not(:text-matches("…$"))`).first().waitFor();
    if ((await page.locator(`.view ${content}`).count()) === 0) blank.push(view);
  }
  await untilIdle(page);
  await close();
  const result = isAccepted ? 'accepted' : limitAt ? `limit at ${limitAt}` : verdict;
  return { work: 'nesting', grammar: project.fileName, shape, depth, result, blankViews: blank.join(', ') };
}

/** @param {import('./playground.mjs').Playground} playground */
export async function checkNesting(playground) {
  const shapes = [
    [jsonProject('Json.jjt'), 'arrays', (depth) => nested('[', '1', ']', depth)],
    [javaProject(), 'blocks', (depth) => `class A { ${nested('{', '', '}', depth)} }`],
    [javaProject(), 'parentheses', (depth) => `class A { int a = ${nested('(', '1', ')', depth)}; }`],
  ];
  const rows = [];
  for (const [project, shape, inputOf] of shapes) {
    for (const depth of DEPTHS)
      rows.push(await check(playground, { ...project, input: inputOf(depth) }, shape, depth));
  }
  return rows;
}
