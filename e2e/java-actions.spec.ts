import { readFileSync } from 'node:fs';
import { expect, Playground, test } from './support/playground';

const CALCULATOR = readFileSync(new URL('../grammars/java-calculator/Calc.jj', import.meta.url), 'utf8');

const NAMES = `PARSER_BEGIN(Names)
public class Names {
  String prefix = "";
}
PARSER_END(Names)

SKIP : { " " }
TOKEN : { <NAME: (["a"-"z"])+> }

void Start() : {} {
  (
    LOOKAHEAD(<NAME>, { Types.has(getToken(1).image) })
    <NAME> { System.out.println(prefix + "type"); }
  | <NAME> { System.out.println(prefix + "variable"); }
  )
  [ LOOKAHEAD(<NAME>, { Config.LONG }) <NAME> ]
}
`;

test('a calculator in Java, pasted in, prints its results', async ({ playground }) => {
  await playground.run();
  await playground.grammar.paste(CALCULATOR);
  await playground.input.paste('x = 7 / 2; x * 2; y;');
  await playground.show('Output');
  await expect(playground.view).toHaveText('x = 3.5\n7.0');
  await expect(playground.verdict).toContainText('Line 1: y has no value');
  await expect(playground.detail('Exception')).toContainText('Exception');
});

test('assumptions are settled by an answer and a Java file, which a link carries', async ({
  playground,
  page,
  browser,
}) => {
  const { verdict, grammar, javaFile } = playground;
  const button = (name) => page.getByRole('button', { name });
  const offer = (name) => playground.detail('Assumptions').getByRole('button', { name });
  await playground.run({ grammar: NAMES, input: 'int x', settings: { repeat: true } });
  await expect(verdict).toContainText('on 2 assumptions');
  await expect(verdict).toContainText(/without \d class/);
  await expect(
    playground.detail('Skipped code').getByRole('button', { name: 'Add Types.java' }),
  ).toBeVisible();

  await test.step('an answer', async () => {
    await offer('Answer Config.LONG').click();
    await expect(page.getByRole('group', { name: 'Answers' })).toContainText('It needs a value');
    await page.keyboard.type('false');
    await expect(verdict).toContainText('on 1 assumption');
  });

  await test.step('a field, whose fault is shown at its row', async () => {
    await button('Add field').click();
    await page.keyboard.type('prefix');
    const value = page.getByLabel('Value of field 1');
    await value.fill('1 +');
    await expect(value).toHaveAccessibleDescription(/cannot be used/);
    await value.fill('"a " + ""');
    await expect(playground.pane('Problems')).toContainText('No problems');
  });

  await test.step('the place of an assumption', async () => {
    await offer(/Types\.has.* 12:\d+/).click();
    await expect(grammar.pane.getByRole('textbox', { name: 'Grammar' })).toBeFocused();
  });

  const types = 'class Types {\n  static boolean has(String name) { return name.equals("int"); }\n}\n';
  await test.step('a file, whose fault is shown in it', async () => {
    await offer('Add Types.java').click();
    await javaFile.paste(types.replace('return name', 'return return name'));
    await expect.poll(() => javaFile.textUnder('squiggly-error')).toBe('return');
    await javaFile.paste(types);
    await expect(verdict).toContainText('The input is a valid Start.');
  });

  await test.step('renaming, removing and undoing', async () => {
    await page.getByLabel('File name').fill('host/Types');
    await page.keyboard.press('Enter');
    await button('Remove file').click();
    await expect(verdict).toContainText('on 1 assumption');
    await button('Undo').click();
    await expect.poll(() => playground.projectInAddress().files).toEqual({ 'host/Types.java': types });
  });

  const context = await browser.newContext();
  const other = new Playground(await context.newPage());
  await other.page.goto(page.url());
  await expect(other.detail('Output')).toHaveText('a type\na variable');
  await expect(other.verdict).toContainText('The input is a valid Start.');
  await other.show('Settings');
  await expect(other.page.getByLabel('Name of answer 1')).toHaveValue('Config.LONG');
  await expect(other.page.getByLabel('Repeat the start')).toBeChecked();
  await other.show('Types.java');
  await expect(other.javaFile.lines).toContainText('static boolean has');
  await context.close();
});

test('a problem and an assumption lead into their Java file, and a wrong start to the settings', async ({
  playground,
  page,
}) => {
  const types = `class Types {
  static boolean has(String name) {
    if (Config.STRICT) throw new Error();
    return name.absent();
  }
}`;
  await playground.run({
    grammar: NAMES,
    input: 'int',
    settings: { start: 'Gone' },
    files: { 'Types.java': types },
  });
  const problems = playground.pane('Problems');
  await problems.getByRole('button', { name: /absent.*Types\.java:4:12/ }).click();
  await expect(playground.pane('Java file').locator('.squiggly-warning')).toHaveCount(1);
  await expect(playground.pane('Java file').locator('.squiggly-info').first()).toBeVisible();
  await expect(playground.detail('Assumptions')).toContainText('Types.java:3:9');

  await problems.getByRole('button', { name: /no production "Gone"/ }).click();
  await expect(page.getByRole('tabpanel', { name: 'Settings' })).toContainText('no production "Gone"');
  await playground.show('Grammar');
  await playground.start.selectOption('Start');
  await expect(problems).not.toContainText('Gone');

  await page.goto((await problems.getByRole('link', { name: 'unsupported-java' }).getAttribute('href'))!);
  await expect(page.locator(':target')).toHaveText('unsupported-java');
});

test('a way in and resources from a link are used, and outlast an edit', async ({ page }) => {
  const playground = new Playground(page);
  const project = {
    grammar: `PARSER_BEGIN(P) public class P {
      static String f(String text) throws Exception {
        new P(new java.io.StringReader(text)).S();
        return java.util.ResourceBundle.getBundle("m").getString("k");
      }
    } PARSER_END(P) void S() : {} { "a" <EOF> }`,
    settings: { entry: 'P.f(input)' },
    resources: { 'm.properties': 'k=found' },
    input: 'a',
  };
  await playground.open(project);
  await expect(playground.detail('Value')).toContainText('found');
  await playground.show('Settings');
  await expect(page.getByLabel('Entry expression')).toHaveValue('P.f(input)');
  await page.getByLabel('Class with main').fill('no class');
  await page.getByLabel('Written for').selectOption('javacc-7');
  await expect
    .poll(() => playground.projectInAddress())
    .toEqual({ ...project, settings: { ...project.settings, dialect: 'javacc-7' } });
  await expect(page.getByLabel('Class with main')).toHaveValue('no class');
});

test('a textbook grammar offers its main, whose output, errors and status then show', async ({
  playground,
  page,
}) => {
  const grammar = `PARSER_BEGIN(Sum)
public class Sum {
  public static void main(String[] args) {
    try { System.out.println(new Sum(System.in).Total()); }
    catch (ParseException e) { System.err.println(e.getMessage()); System.exit(3); }
  }
}
PARSER_END(Sum)
SKIP : { " " | "+" } TOKEN : { <N: ["0"-"9"]> }
int Total() : { int n = 0; } { ( <N> { n += Integer.parseInt(token.image); } )+ <EOF> { return n; } }`;
  await playground.run({ grammar, input: '1 + 2' });
  await playground.show('Output');
  await playground.view.getByRole('button', { name: 'Run Sum.main' }).click();
  await expect(playground.view).toHaveText('3');
  await playground.input.paste('+');
  await expect(playground.view).toContainText('Encountered "<EOF>" at line 1, column 1.');
  await expect(playground.view).toContainText('Exit status 3');
  await playground.show('Settings');
  await expect(page.getByLabel('Class with main')).toHaveValue('Sum');
});
