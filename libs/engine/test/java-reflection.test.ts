import { describe, expect, test } from 'vitest';
import { compileGrammar } from '../src';
import { generateParser } from '../src/generate';
import { java, parse } from './grammars';

// tools/conformance/programs/reflection holds reflection against a JVM. These are the cases in which a JVM has no say.

const HELPERS = `interface Step { Object run() throws Exception; }
  static void show(Step step) {
    try { System.out.println(step.run()); } catch (Exception e) { System.out.println(e.getClass().getSimpleName()); }
  }`;

const action = (statements: string, members = '') =>
  java(`void S() : {} { <ID> { ${statements} } <EOF> }`, { members: HELPERS + members });

async function shown(expressions: string[], members = '', input = 'a') {
  const statements = expressions.map((it) => `show(() -> ${it});`).join('\n');
  const { output, skipped, error } = await parse(action(statements, members), input);
  expect(error).toBeUndefined();
  return { lines: output.split('\n').slice(0, -1), lacks: skipped.map((it) => it.missing) };
}

test("JavaCC's own classes are reflected as it writes them", async () => {
  const grammar = `options { MULTI = true; } PARSER_BEGIN(P) public class P { ${HELPERS} } PARSER_END(P)
    SKIP : { " " } TOKEN : { <PLUS : "+"> | "-" | <ID : (["a"-"z", "A"-"Z"])+> : NAMED } <NAMED> SKIP : { " " : DEFAULT }
    void Start() : {} { <ID> {
      for (java.lang.reflect.Field it : PConstants.class.getFields()) show(() -> it.getName() + (it.getType() == int.class ? it.get(null) : ""));
      show(() -> P.class.getMethod(token.image).invoke(this));
      show(() -> Class.forName("AST" + "Sum ".trim()).getConstructor(int.class).newInstance(PTreeConstants.JJTSUM));
      show(() -> Token.class.getField("image").get(token));
    } <EOF> }
    int Sum() : {} { <PLUS> { return 7; } }`;
  const { ok, output, skipped } = await parse(grammar, 'Sum +');
  expect({ ok, skipped, lines: output.trim().split('\n') }).toEqual({
    ok: true,
    skipped: [],
    lines: ['EOF0', 'PLUS2', 'ID4', 'DEFAULT0', 'NAMED1', 'tokenImage', '7', 'Sum', '+'],
  });
});

test('a static parser is made and called by name, and the project tells which classes it lacks', async () => {
  const members = `${HELPERS} public static void main(String[] args) throws Exception {
    Class.forName("P").getConstructor(java.io.InputStream.class).newInstance(System.in);
    show(() -> Class.forName(P.class.getName() + "Constants").getField("ID").get(null));
    String name = (String) P.class.getMethod("Name").invoke(null);
    for (String it : new String[] { name, name + "s" }) show(() -> Class.forName("tools." + it + "Tool").getDeclaredField("USE").get(null));
  }`;
  const { runner } = await compileGrammar({
    grammar: java('String Name() : {} { <ID> { return token.image; } }', { members }),
    settings: { main: 'P' },
    files: {
      'saw.java': 'package tools; public class sawTool { public static String USE = "cuts"; }',
      'Unread.java': 'no Java',
    },
    sourcePath: { 'tools.sawTool': 'saw.java', 'tools.Unread': 'Unread.java' },
  });
  expect(runner!.parse('saw')).toMatchObject({ output: '4\ncuts\nClassNotFoundException\n', skipped: [] });
});

test('any field of any object may be set, whichever classes there are', async () => {
  const members = `static class A { int a; }
    static Object assign(Object it, String name) throws Exception { it.getClass().getDeclaredField(name).set(it, 4); return ((A) it).a; }`;
  const all =
    'new Object[] { new A(), token, token_source, new PTokenManager(new SimpleCharStream(new java.io.StringReader(""))), PConstants.tokenImage }';
  expect(await shown([`assign(java.util.Arrays.asList(${all}).get(0), token.image)`], members)).toEqual({
    lines: ['4'],
    lacks: [],
  });
});

test('what was not prepared is listed, and a sure miss is not', async () => {
  const members = `static class A { public int one() { return 1; } public int two() { return 2; } }
    static class B extends Missing {}`;
  const { lines, lacks } = await shown(
    [
      'A.class.getMethod("one").invoke(new A())',
      'A.class.getMethod("three")',
      'Class.class.getMethod("getMethod", String.class, Class[].class).invoke(A.class, "two", new Class[0])',
      'B.class.getField("inherited")',
      'String.class.getMethod("describeConstable")',
      'Class.forName("org.sqlite.JDBC")',
    ],
    members,
  );
  expect(lines).toEqual([
    ...['1', 'NoSuchMethodException', 'InvocationTargetException'],
    ...['NoSuchFieldException', 'NoSuchMethodException', 'ClassNotFoundException'],
  ]);
  expect(lacks).toEqual(
    ['P$A.two', 'P$B.inherited', 'java.lang.String.describeConstable', 'the class org.sqlite.JDBC'].map(
      (it) => `reflection on ${it}`,
    ),
  );
});

test("the library's own members and JavaScript's values are out of reach", async () => {
  const names = (members: string) =>
    `java.util.Arrays.stream(${members}).map(it -> it.getName()).filter(it -> it.matches(HIDDEN)).count()`;
  const { lines } = await shown(
    [
      'Class.class.getDeclaredField("jj_type")',
      'java.lang.reflect.AccessibleObject.class.getDeclaredField("row")',
      'Object.class.getDeclaredMethod("typeOf", Object.class, Object.class, Object.class)',
      'Class.class.getDeclaredConstructor(Object.class)',
      'P.class.getDeclaredMethod("expectedBy", ParseException.class)',
      'Class.forName("jjlab.Operations")',
      'Class.forName("java.util.JsArrays")',
      'Class.forName(token.image)',
      'new A().getClass().getField(token.image)',
      'new A().getClass().getMethod(token.image)',
      'jjlab.Mirror.class.getDeclaredMethods().length',
      'jjlab.Access.class.getMethods().length',
      names('Class.class.getDeclaredMethods()'),
      names('P.class.getDeclaredFields()'),
      names('java.util.ArrayList.class.getDeclaredFields()'),
      'java.lang.reflect.Array.get(new A(), 0)',
    ],
    'static class A {} static final String HIDDEN = "jj_.*|of|component|newMap|[a-z]+s$(?<!Class|Fields|Methods|tors|faces|fiers|ants|tatus)";',
    'constructor',
  );
  expect(lines).toEqual([
    ...Array(2).fill('NoSuchFieldException'),
    ...Array(3).fill('NoSuchMethodException'),
    ...Array(3).fill('ClassNotFoundException'),
    ...['NoSuchFieldException', 'NoSuchMethodException', '0', '0', '0', '0', '0', 'IllegalArgumentException'],
  ]);
});

describe('unknown values', () => {
  const MEMBERS = `static class A {
    public int count;
    public java.util.List<Object> all = new java.util.ArrayList<>();
    public int ask() { return Missing.number(); }
    public void bump() { count++; }
  }`;

  test('pass through reflective calls and fields', async () => {
    const statements = `A a = new A();
      System.out.println((Integer) A.class.getMethod("ask").invoke(a) + 1);
      ((java.util.List<Object>) A.class.getField("all").get(a)).add(Missing.item());
      System.out.println(a.all.get(0).hashCode() + 1);
      a.count = Missing.count();
      System.out.println(A.class.getField("count").getInt(a) + 1);`;
    const { output, error } = await parse(action(statements, MEMBERS), 'a');
    expect(error).toBeUndefined();
    expect(output).toBe(['number', 'item', 'count'].map((it) => `<unknown Missing.${it}()>\n`).join(''));
  });

  test.each([
    'if (Missing.test()) A.class.getMethod("bump").invoke(a);',
    'A.class.getField("count").set(a, Missing.value());',
  ])('leave no change out in silence: %s', async (statement) => {
    const { output, assumptions } = await parse(
      action(`A a = new A(); ${statement} System.out.print(a.count + 1);`, MEMBERS),
      'a',
    );
    expect(assumptions.length > 0 || output.startsWith('<unknown')).toBe(true);
  });
});

test('a parser ships only the members that its searches can find', async () => {
  const shipped = async (statements: string) => {
    const members = `static class Walker {
        private static String visit(String name) { return "visited"; }
        private static String other(String name) { return "not searched for"; }
      }
      static class Bystander { private static String visit(String name) { return "of another class"; } }`;
    const { files } = await generateParser(
      { grammar: action(statements, members) },
      { format: 'ts', runtime: 'r' },
    );
    return Object.values(files).join('');
  };
  const plain = await shipped('System.out.print(Walker.class.getSimpleName());');
  expect(plain).not.toMatch(/visited|supertypes:|searchMembers/);
  const text = await shipped(
    'new Bystander(); Walker.class.getDeclaredMethod("visit", String.class).invoke(null, "");',
  );
  expect(text).toContain('visited');
  expect(text).not.toMatch(/not searched for|of another class/);
});
