// A key in 100 KB of input: how soon each view follows, and the longest task of a main thread meanwhile.
import { median, placeCaret, showView, typeUntilShown, untilIdle } from './playground.mjs';
import { javaProject, jsonProject, withStart } from './projects.mjs';

const SIZE = 100_000;
/** The draft is saved, and the Trace and the Profile parse again, within this time after the result. */
const AFTERMATH_MILLISECONDS = 700;

/** These show the edited word. In the other views, the result's own pane is what must follow. */
const SHOW_THE_WORD = ['Tree', 'Tokens', 'AST'];

function filled(head, pieceAt, tail) {
  let text = head;
  for (let i = 0; text.length < SIZE; i++) text += pieceAt(i);
  return text + tail;
}

const JSON_TEXT = filled(
  '["probe"\n',
  (i) => `, { "id": ${i}, "name": "item ${i}", "tags": ["a", "b"], "price": ${i % 97}.5, "sold": false }\n`,
  ']\n',
);
const JAVA_TEXT = filled(
  'package probe;\nclass Sums {\n',
  (i) => `  /** Adds up the first ${i} items that are there. */
  public int sum${i}(java.util.List<Integer> items) {
    int total = 0;
    for (int i = 0; i < ${i}; i++) {
      if (items.get(i) != null) total += items.get(i);
    }
    return total;
  }
`,
  '}\n',
);

/** Prints the edited word and, as the parse's last act, the clock. */
function timed(project, input) {
  const production = `void Measured() : { Token first = token; } {
    ${project.settings.start}() { System.out.println(System.currentTimeMillis() + " " + first.next.next.image); }
  }`;
  return { ...withStart(project, production), input };
}

/** @returns {{ wall: number, cpu: number }} milliseconds */
function longestTask(trace) {
  const events = JSON.parse(trace).traceEvents;
  const threadOf = ({ pid, tid }) => `${pid} ${tid}`;
  const mains = new Set(events.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf));
  const tasks = events.filter((it) => it.name === 'ThreadControllerImpl::RunTask' && mains.has(threadOf(it)));
  if (tasks.length === 0) throw new Error('The trace holds no task of a main thread.');
  const longest = (key) => tasks.reduce((most, task) => Math.max(most, task[key] ?? 0), 0) / 1000;
  return { wall: longest('dur'), cpu: longest('tdur') };
}

async function measureViews(playground, project, chooseViews, rounds) {
  const { page, close } = await playground.open(project);
  const titles = await page.locator('.views [role=tab]').allTextContents();
  const rows = [];
  let word = 'probe';
  for (const view of titles.map((it) => /^[A-Za-z]+/.exec(it)[0]).filter(chooseViews)) {
    await showView(page, view);
    await placeCaret(page, 'Input', project.input, project.input.indexOf('probe') + 'probe'.length);
    await untilIdle(page);
    const [fromKey, fromParse] = [[], []];
    await playground.browser.startTracing(page, { categories: ['toplevel'] });
    for (let round = 0; round < rounds; round++) {
      const selector = SHOW_THE_WORD.includes(view) ? '.views .virtual-list' : '.details';
      const { typed, shown } = await typeUntilShown(page, selector, (word += 'x'));
      const parsed = parseInt(await page.locator('.details pre').last().textContent());
      fromKey.push(shown - typed);
      fromParse.push(shown - parsed);
      await page.waitForTimeout(AFTERMATH_MILLISECONDS);
      await page.locator('.view [aria-busy=true]').waitFor({ state: 'detached' });
    }
    const task = longestTask(await playground.browser.stopTracing());
    rows.push({
      work: 'input edit',
      grammar: project.fileName,
      view,
      afterKeyMs: median(fromKey),
      afterParseMs: median(fromParse),
      longestTaskMs: task.wall,
      longestTaskCpuMs: task.cpu,
    });
    // A view cuts a long word.
    for (let round = 0; round < rounds; round++) await page.keyboard.press('Backspace');
    word = 'probe';
  }
  await close();
  return rows;
}

/**
 * @param {import('./playground.mjs').Playground} playground
 * @param {number} rounds
 */
export async function measureInputEdits(playground, rounds) {
  const workloads = [
    [timed(jsonProject('Json.jj'), JSON_TEXT), (view) => view !== 'AST'],
    [timed(jsonProject('Json.jjt'), JSON_TEXT), (view) => view === 'AST'],
    [timed(javaProject(), JAVA_TEXT), (view) => /Tree|Drawing|Tokens|Trace|Profile/.test(view)],
  ];
  const rows = [];
  for (const [project, chooseViews] of workloads)
    rows.push(...(await measureViews(playground, project, chooseViews, rounds)));
  return rows;
}
