import { expect, it } from 'vitest';
import { grammar, java, load, split } from './project';

const pom = (body, artifact = 'it') =>
  `<?xml version="1.0"?><project><artifactId>${artifact}</artifactId>${body}</project>`;
const plugin = (body, artifact = 'javacc-maven-plugin') =>
  `<plugins><plugin><artifactId>${artifact}</artifactId>${body}</plugin></plugins>`;
const execution = (id, goal, configuration) =>
  `<execution><id>${id}</id><goals><goal>${goal}</goal></goals><configuration>${configuration}</configuration></execution>`;
const built = (body, artifact) => pom(`<build>${plugin(body, artifact)}</build>`);

// An edited Token is used only if it lies in a root, so it shows that a folder is one.
const TOKEN = java('p.Token');
const P = grammar('package p;');

const ROOTS = {
  "Maven's sourceDirectory": {
    'g/P.jj': P,
    'pom.xml': pom(
      '<properties><at>code</at></properties><build><sourceDirectory>${basedir}/${at}</sourceDirectory></build>',
    ),
    '+code/p/Token.java': TOKEN,
    'other/p/ParseException.java': java('p.ParseException'),
  },
  "Maven's added sources": {
    'g/P.jj': P,
    'pom.xml': built(
      `<executions>${execution('a', 'add-source', '<sources><source>more</source></sources>')}</executions>`,
      'build-helper-maven-plugin',
    ),
    '+more/p/Token.java': TOKEN,
  },
  'the Maven modules that are needed': {
    'a/g/P.jj': P,
    'pom.xml': pom('<modules><module>a</module><module>b</module><module>c</module></modules>'),
    'a/pom.xml': pom('<dependencies><dependency><artifactId>c</artifactId></dependency></dependencies>', 'a'),
    'b/pom.xml': pom('', 'b'),
    'b/src/main/java/p/Token.java': TOKEN,
    'c/pom.xml': pom('', 'c'),
    '+c/src/main/java/p/Token.java': TOKEN,
  },
  'no Maven project that merely lies nearby': {
    'a/g/P.jj': grammar('package p;', 'Helper h;'),
    '.git/HEAD': '',
    'a/pom.xml': pom(''),
    'b/pom.xml': pom(''),
    'b/src/main/java/p/Helper.java': java('p.Helper'),
  },
  "Groovy's source sets": {
    'g/P.jj': P,
    'build.gradle': `sourceSets {\n main { java { srcDirs = ['one',\n "$projectDir/two"] } }\n test.java.srcDir 'three'\n}`,
    '+two/p/Token.java': TOKEN,
    'three/p/ParseException.java': java('p.ParseException'),
  },
  "Kotlin's source sets, and the modules that are needed": {
    'a/g/P.jj': P,
    'settings.gradle.kts': 'include(":a", ":lib:core")',
    'a/build.gradle.kts': 'dependencies { implementation(project(":lib:core")) }',
    'lib/core/build.gradle.kts': 'sourceSets["main"].java.srcDir("code") // srcDir("old")',
    '+lib/core/code/p/Token.java': TOKEN,
  },
  "Ant's srcdir": {
    'g/P.jj': P,
    'build.xml':
      '<project><property file="b.properties"/><target><javac srcdir="one:${code}"/></target></project>',
    'b.properties': 'code = two\r\n',
    '+two/p/Token.java': TOKEN,
  },
  "Eclipse's folders and projects": {
    'a/g/P.jj': P,
    'a/.classpath':
      '<classpath><classpathentry kind="src" path="/b"/><classpathentry kind="output" path="bin"/></classpath>',
    'a/bin/p/Token.java': TOKEN,
    'b/.classpath': '<classpath><classpathentry kind="src" path="code"/></classpath>',
    '+b/code/p/Token.java': TOKEN,
  },
  'no folder outside the repository': {
    'a/P.jj': P,
    'a/.git/HEAD': '',
    'a/pom.xml': pom('<build><sourceDirectory>../b</sourceDirectory></build>'),
    'b/p/Token.java': TOKEN,
  },
};

it.each(Object.keys(ROOTS))('takes %s for roots', async (name) => {
  const [files, wanted] = split(ROOTS[name]);
  expect(await load(files)).toMatchObject({ found: wanted, warnings: [] });
});

const JJ = { 'src/main/javacc/P.jj': P };
const JJT = { 'src/main/jjtree/P.jjt': P };

it.each([
  [
    'a plugin, without those that do not fit',
    {
      ...JJ,
      'pom.xml': built(
        '<configuration><isStatic>false</isStatic><lookAhead>2</lookAhead><multi>true</multi><jdkVersion>${unknown}</jdkVersion><outputDirectory>x</outputDirectory><!-- <ignoreCase>true</ignoreCase> --></configuration>',
      ),
    },
    { options: { STATIC: false, LOOKAHEAD: 2 } },
  ],
  [
    "the grammar's own execution",
    {
      ...JJ,
      'pom.xml': built(
        `<configuration><lookAhead>2</lookAhead><ignoreCase>true</ignoreCase></configuration><executions>${execution('a', 'javacc', '<includes><include>Q*.jj</include></includes><lookAhead>3</lookAhead>')}${execution('b', 'javacc', '<includes><include>**/P.jj</include></includes><lookAhead>4</lookAhead>')}</executions>`,
      ),
    },
    { options: { LOOKAHEAD: 4, IGNORE_CASE: true } },
  ],
  [
    'no plugin that reads another folder',
    { 'g/P.jj': P, 'pom.xml': built('<configuration><lookAhead>2</lookAhead></configuration>') },
    {},
  ],
  [
    'a parent',
    {
      'a/src/main/jjtree/P.jjt': P,
      'pom.xml': pom(
        `<properties><k>2</k></properties><build><pluginManagement>${plugin('<configuration><lookAhead>${k}</lookAhead><nodePackage>*.n</nodePackage></configuration>')}</pluginManagement></build>`,
        'top',
      ),
      'a/pom.xml': pom(
        `<parent><artifactId>top</artifactId></parent><properties><k>3</k></properties><build>${plugin('')}</build>`,
      ),
    },
    { options: { LOOKAHEAD: 3, NODE_PACKAGE: 'p.n' } },
  ],
  [
    'the two steps of JJTree and JavaCC',
    {
      ...JJT,
      'pom.xml': built(
        `<executions>${execution('a', 'jjtree', '<multi>true</multi>')}${execution('b', 'javacc', '<sourceDirectory>target/generated-sources/jjtree</sourceDirectory><ignoreCase>true</ignoreCase>')}</executions>`,
      ),
    },
    { options: { MULTI: true, IGNORE_CASE: true } },
  ],
  [
    "ParserGeneratorCC's plugin",
    { ...JJ, 'pom.xml': built('<version>4.1.5</version>', 'ph-javacc-maven-plugin') },
    { dialect: 'parser-generator-cc' },
  ],
  [
    "JavaCC 8's plugin",
    {
      ...JJ,
      'pom.xml': built(
        '<configuration><javaccCmdLineArgs><arg>-LOOKAHEAD="2"</arg><arg>-IGNORE_CASE:true</arg></javaccCmdLineArgs></configuration><dependencies><dependency><groupId>org.javacc.generator</groupId></dependency></dependencies>',
      ),
    },
    { dialect: 'javacc-8', options: { LOOKAHEAD: 2, IGNORE_CASE: true } },
  ],
  [
    'Groovy, where they are plain',
    {
      ...JJ,
      'build.gradle': `compileJavacc {\n arguments = [static: 'false',\n lookahead: 1 + k, ignore_case: "$x"]\n if (debug) { arguments = [debug_parser: 'true'] }\n}\ncompileJjtree { arguments = [unicode_input: 'true'] }`,
    },
    { options: { STATIC: false } },
  ],
  [
    'Kotlin',
    {
      ...JJT,
      'build.gradle.kts':
        'tasks { compileJjtree { arguments = mapOf("multi" to "true") } }\ntasks.named<CompileJavaccTask>("compileJavacc") { arguments = mapOf("lookahead" to "2") }',
    },
    { options: { MULTI: true, LOOKAHEAD: 2 } },
  ],
  [
    'Ant',
    {
      'P.jjt': P,
      'build.xml':
        '<project><target><jjtree target="P.jjt" nodeDefaultVoid="yes"/><javacc target="Q.jj" lookahead="3"/><javacc target="gen/P.jj" lookahead="2" javacchome="x"/></target></project>',
    },
    { options: { NODE_DEFAULT_VOID: true, LOOKAHEAD: 2 } },
  ],
])('takes options from %s', async (_, files, settings) => {
  const loaded = await load(files);
  expect([loaded.settings, loaded.warnings]).toEqual([settings, []]);
});

const TWO_OPTIONS = built(
  '<configuration><lookAhead>2</lookAhead><ignoreCase>true</ignoreCase></configuration>',
);

it('ranks the build below the settings, and passes it over if they name the sources', async () => {
  const files = {
    ...JJ,
    'pom.xml': TWO_OPTIONS,
    'src/main/javacc/P.jjlab.json': '{ "options": { "lookahead": 5 } }',
  };
  const { settings, sourceWith } = await load(files);
  expect(settings.options).toEqual({ LOOKAHEAD: 5, IGNORE_CASE: true });
  expect((await sourceWith({ sources: [] })).settings.options).toEqual({ lookahead: 5 });
});

it('gives the other grammars their options', async () => {
  const files = {
    'src/main/javacc/P.jj': grammar('', 'Q q;'),
    'src/main/javacc/Q.jj': grammar('', '', { name: 'Q' }),
  };
  const { grammarOptions } = await load({ ...files, 'pom.xml': TWO_OPTIONS });
  expect(grammarOptions).toEqual({ 'Q.jj': { LOOKAHEAD: 2, IGNORE_CASE: true } });
});

it('warns once of a build file that is not XML, and goes on', async () => {
  const { found, warnings } = await load({
    ...JJ,
    'pom.xml': '<project>\n<a></project>',
    'src/main/java/p/Token.java': TOKEN,
  });
  expect([found, warnings]).toEqual([
    ['src/main/java/p/Token.java'],
    [expect.stringMatching(/^pom.xml: .*not well-formed.*line 2/)],
  ]);
});
