import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { diskFiles, loadGrammar } from '../src/node';
import { readProject } from '../src/read-source';
import { projectFiles } from '../src/to-files';
import { folderWith, generated, grammar, java, load, main, split } from './project';

const CASES = {
  'each way to mention a class': {
    'src/p/P.jj': grammar(
      'package p; import q.One; import r.*; import static s.Statics.*; import static s.Single.f;',
      'Same a; Wild b; Object c = t.Full.Inner.X; /* Comment */ String d = "Text"; void Method() { x.Field = 1; }',
    ),
    '+src/p/Same.java': java('p.Same', 'Deep d;'),
    '+src/p/Deep.java': java('p.Deep'),
    '+src/q/One.java': java('q.One'),
    '+src/r/Wild.java': java('r.Wild'),
    '+src/s/Statics.java': java('s.Statics'),
    '+src/s/Single.java': java('s.Single'),
    '+src/t/Full.java': java('t.Full'),
    'src/r/Same.java': java('r.Same'),
    'src/p/One.java': java('p.One'),
    ...Object.fromEntries(
      ['Comment', 'Text', 'Method', 'Field'].map((it) => [`src/p/${it}.java`, java(`p.${it}`)]),
    ),
  },
  'the classes that options and nodes imply': {
    'P.jjt': grammar('', '', {
      options:
        'MULTI = true; NODE_PACKAGE = "n"; NODE_EXTENDS = "b.Base"; TOKEN_FACTORY = "Maker"; VISITOR_DATA_TYPE = "List<Env>";',
      rules: 'TOKEN : { <#Private: "x"> } void Sum() : {} { "a" #Add(2) } void Quiet() #void : {} { Sum() }',
    }),
    '+n/ASTSum.java': java('n.ASTSum'),
    '+n/ASTAdd.java': java('n.ASTAdd'),
    '+b/Base.java': java('b.Base'),
    '+Maker.java': java('Maker'),
    '+Env.java': java('Env'),
    'n/ASTQuiet.java': java('n.ASTQuiet'),
    'n/ASTPrivate.java': java('n.ASTPrivate'),
  },
  'classes that are loaded by name': {
    'P.jj': grammar(
      '',
      'Object f(String n) { Class.forName("a.Exact"); return Class.forName("c.Cmd" + n); }',
    ),
    '+a/Exact.java': java('a.Exact'),
    '+c/CmdAdd.java': java('c.CmdAdd'),
    'c/Other.java': java('c.Other'),
  },
  'a package that does not match its folder, and a class in a file of another name': {
    'work/P.jj': grammar('package p; import ast.*;', 'Helper h; Second s; Leaf l; Far f;'),
    '+work/Helper.java': java('p.Helper'),
    '+work/All.java': 'package p; class First {} class Second {}',
    '+work/Leaf.java': java('ast.Leaf'),
    '+work/misc/Far.java': java('ast.Far'),
  },
  'classes without a package in the folder src, but no sample that shadows the JDK': {
    'grammar/P.jj': grammar('import java.util.*;', 'Table t; List l; Leaf f;'),
    '+src/Table.java': java('Table'),
    '+src/Token.java': java('Token'),
    '+src/nodes/Leaf.java': java('Leaf'),
    'samples/List.java': java('List'),
  },
  'the folder of the generated parser': {
    'grammar/P.jj': grammar('package p;'),
    '.git/HEAD': '',
    'gen/p/P.java': generated('p.P'),
    '+gen/p/Token.java': java('p.Token'),
  },
  'no copy that a build has made': {
    'src/P.jj': grammar('', 'Gone g; Kept k;'),
    '+src/Kept.java': java('Kept'),
    'bin/Gone.java': java('Gone'),
    'target/classes/Gone.java': java('Gone'),
    'bin/Token.java': java('Token'),
  },
  'nothing of another exercise': {
    'one/P.jj': grammar('import ast.*;', 'Table t; Scope s; Leaf l; Extra e; SimpleNode n;'),
    '.git/HEAD': '',
    '+one/Table.java': java('Table'),
    '+one/ast/Leaf.java': java('ast.Leaf'),
    'two/Q.jjt': grammar('', '', { name: 'Q' }),
    'two/Scope.java': java('Scope'),
    'two/Token.java': java('Token'),
    'three/ast/Leaf.java': java('ast.Leaf'),
    'three/ast/Extra.java': java('ast.Extra'),
  },
  'no distant class for the name of a token': {
    'src/P.jj': grammar('', '', { rules: 'TOKEN : { <Word: "w"> } void S() : {} { <Word> }' }),
    'other/Word.java': java('Word'),
  },
  'a class of the project that has the name of rare boilerplate': {
    'P.jjt': grammar('import ast.*;', 'Tree t;'),
    '+ast/Tree.java': java('ast.Tree'),
  },
  'nothing beyond the repository': {
    'inner/P.jj': grammar('import a.*;', 'Outside o; Far f;'),
    'inner/.git/HEAD': '',
    'Outside.java': java('Outside'),
    'a/Far.java': java('a.Far'),
  },
  'tests only for a grammar among them': {
    'src/test/javacc/P.jj': grammar('package p;', 'Tested t; Used u;'),
    'pom.xml': '<project/>',
    '+src/test/java/p/Tested.java': java('p.Tested'),
    '+src/main/java/p/Used.java': java('p.Used'),
  },
  'no tests for another grammar': {
    'src/main/javacc/P.jj': grammar('package p;', 'Tested t;'),
    'pom.xml': '<project/>',
    'src/test/java/p/Tested.java': java('p.Tested'),
  },
  'edited boilerplate, and none that JavaCC would write anew': {
    'P.jjt': grammar('', 'PVisitor v; ASTOld o;', {
      options: 'MULTI = true; VISITOR = true;',
      rules: 'void A() : {} { "a" }',
    }),
    'P.java': java('P'),
    'PConstants.java': java('PConstants'),
    'PTokenManager.java': java('PTokenManager'),
    'PVisitor.java': `${generated('PVisitor')}// edited`,
    'JJTPState.java': generated('JJTPState'),
    'Token.java': generated('Token').replaceAll('\n', '\r\n'),
    'Node.java': generated('Node', '\r\n').replaceAll('\r', ''),
    'SimpleCharStream.java': `\ufeff${generated('SimpleCharStream')}`,
    'ASTA.java': generated('ASTA'),
    '+ASTOld.java': generated('ASTOld'),
    '+SimpleNode.java': generated('SimpleNode').replace('{ ', '{ int x;'),
    '+ParseException.java': `${generated('ParseException')}// edited`,
    '+TokenMgrError.java': java('TokenMgrError'),
  },
  'no TokenMgrError of an old version': {
    'P.jj': grammar(),
    'TokenMgrError.java': java(
      'TokenMgrError',
      'static String LexicalError(char curChar) { return "Lexical error at line " + curChar; }',
    ),
  },
  'an old TokenMgrError in words of its own': {
    'P.jj': grammar(),
    '+TokenMgrError.java': java(
      'TokenMgrError',
      'static String LexicalError(char curChar) { return "Erreur " + curChar; }',
    ),
  },
  'the classes that resources name, where the program loads any by name': {
    'src/P.jj': grammar('', 'Object o = Class.forName(read(P.class.getResourceAsStream("all.txt")));'),
    '.git/HEAD': '',
    'src/all.txt': 'include /more/extra.txt',
    'src/more/extra.txt': 'sum = ops.Sum',
    '+src/ops/Sum.java': java('ops.Sum'),
    'src/ops/Spare.java': java('ops.Spare'),
  },
  'the providers of a service': {
    'P.jj': grammar('', 'Object o = java.util.ServiceLoader.load(Op.class);'),
    'META-INF/services/Op': '# Spare\nPlus\n ops.Minus # Spare',
    '+Op.java': java('Op'),
    '+Plus.java': java('Plus'),
    '+ops/Minus.java': java('ops.Minus'),
    'Spare.java': java('Spare'),
  },
  'a sibling in a tree of Ant builds': {
    'parser/src/java/p/P.jj': grammar('package p; import q.Core;'),
    'parser/build.xml': '<project/>',
    'build.xml': '<project/>',
    '+core/src/java/q/Core.java': java('q.Core'),
  },
  'the nodes of a grammar that JJTree has made, since it does not run again': {
    'P.jj': grammar('', 'SimpleNode n;'),
    'P.jjt': grammar(),
    '+SimpleNode.java': generated('SimpleNode'),
  },
  'the other grammars of the program': {
    'src/a/P.jj': grammar('package a;', 'b.Q q; c.RConstants r;'),
    '+src/b/Q.jjt': grammar('package b;', 'Helper h;', { name: 'Q' }),
    'src/b/Q.jj': `/*@bgen(jjtree)*/${grammar('package b;', '', { name: 'Q' })}`,
    'src/b/Q.java': generated('b.Q'),
    'src/b/Token.java': generated('b.Token'),
    '+src/b/Helper.java': java('b.Helper'),
    '+grammars/R.jj': grammar('package c;', '', { name: 'R' }),
    'src/a/Copy.jj': grammar('package a;'),
    'src/d/Unused.jj': grammar('package d;', '', { name: 'Unused' }),
  },
  'a generated parser whose grammar is gone': {
    'P.jj': grammar('', 'Q q;'),
    '+Q.java': generated('Q'),
  },
  'nothing for a grammar in TypeScript': {
    'P.jj': grammar('', 'Helper h;', { options: 'OUTPUT_LANGUAGE = "typescript";' }),
    'Helper.java': java('Helper'),
  },
};

it.each(Object.keys(CASES))('finds %s', async (name) => {
  const [files, wanted] = split(CASES[name]);
  expect(await load(files)).toMatchObject({ found: wanted, warnings: [] });
});

it('maps each class to its file or its grammar', async () => {
  const { sourcePath } = await load({
    'P.jj': grammar('', 'A a; Beside b;'),
    'A.java': 'class A { class Inner {} Own o; } interface Second {} class Own {}',
    'Q.jj': grammar('class Beside {}', '', { name: 'Q' }),
  });
  expect(sourcePath).toEqual({ A: 'A.java', Second: 'A.java', Own: 'A.java', Q: 'Q.jj', Beside: 'Q.jj' });
});

it('follows the settings, also those of a test, until they name the sources', async () => {
  const names = ['Entry', 'Value', 'Stream', 'Later'];
  const files = { 'P.jj': grammar(), ...Object.fromEntries(names.map((it) => [`${it}.java`, java(it)])) };
  const settings = {
    entry: 'Entry.f(input)',
    fields: { a: { java: 'new Value()' } },
    stream: { class: 'Stream' },
  };
  const { found, sourceWith } = await load(files, settings);
  expect(found).toEqual(['Entry.java', 'Stream.java', 'Value.java']);
  expect(Object.keys((await sourceWith({ tokenManager: 'Later' })).files)).toContain('Later.java');
  expect((await sourceWith({ sources: [] })).files).toBeUndefined();
});

it('leaves an unedited stream out of named sources, and nothing else', async () => {
  const files = {
    'P.jj': grammar(),
    'Token.java': generated('Token'),
    'SimpleCharStream.java': generated('SimpleCharStream'),
  };
  expect((await load(files, { sources: ['.'] })).found).toEqual(['Token.java']);
});

it('lets given files win, and follows them', async () => {
  const files = {
    'app/P.jj': grammar('', 'A a;'),
    'app/.git/HEAD': '',
    'app/A.java': java('A'),
    'app/B.java': java('B'),
    'extra/A.java': java('A', 'B b;'),
  };
  expect((await load(files, {}, { source: ['extra'] })).found).toEqual(['app/B.java', 'extra/A.java']);
  await expect(load(files, {}, { source: ['absent'] })).rejects.toThrow('no such Java file');
});

describe('what is read', () => {
  async function touched(files, sharedFolders) {
    const root = folderWith(files);
    const disk = diskFiles(root, () => {});
    const seen = { read: [], listed: [] };
    const spy = {
      ...disk,
      sharedFolders: [...disk.sharedFolders, ...sharedFolders(disk.home)],
      bytes: (path) => (seen.read.push(path), disk.bytes(path)),
      list: (path) => (seen.listed.push(path), disk.list(path)),
    };
    await readProject(spy, 'P.jj', {});
    return seen;
  }

  it('is only what is reached', async () => {
    const files = { 'P.jj': grammar('import java.util.*;', 'C1 c; String s; Map<String, List<C1>> m;') };
    for (let at = 0; at < 200; at++) files[`C${at}.java`] = java(`C${at}`);
    const { read } = await touched(files, () => []);
    expect(read.filter((it) => it.endsWith('.java'))).toEqual(['C1.java']);
  });

  it('is never below or above a shared folder, unless a package leads there', async () => {
    const files = {
      'P.jj': grammar('import a.A;', 'Lost l;'),
      'a/A.java': java('a.A'),
      'b/Lost.java': java('Lost'),
    };
    const { listed } = await touched(files, (home) => [home]);
    expect(listed.sort()).toEqual(['.', 'a']);
  });
});

describe('mains', () => {
  const files = {
    'src/main/javacc/P.jj': grammar('package p;', main('')),
    'pom.xml': '<project/>',
    'src/main/java/p/P.java': java('p.P', main('')),
    'src/main/java/app/Main.java': java('app.Main', main('Runner.run();')),
    'src/main/java/app/Runner.java': java(
      'app.Runner',
      'p.P p; static class In { static public void main(final String... a) {} }',
    ),
    'src/main/java/tool/Main.java': java('tool.Main', main('')),
    'src/main/java/app/Near.java': java(
      'app.Near',
      'p.P p; void main(String[] a) {} static void main(int a) {}',
    ),
    'src/test/java/p/Try.java': java('p.Try', main('new P();')),
  };

  it('are those that lead to the parser', async () => {
    expect((await (await load(files)).mains()).sort()).toEqual(['app.Main', 'app.Runner.In', 'p.P']);
  });

  it('lie among the tests only if there is no other', async () => {
    const few = {
      'src/main/javacc/P.jj': grammar('package p;'),
      'src/test/java/p/Try.java': files['src/test/java/p/Try.java'],
    };
    expect(await (await load(few)).mains()).toEqual(['p.Try']);
    expect((await load(few, { main: 'Try' })).found).toEqual(['src/test/java/p/Try.java']);
  });

  it('are not those of another exercise', async () => {
    const [own, other] = [java('Main', main('new P();')), java('Start', main('new P();'))];
    const both = {
      'one/P.jj': grammar(),
      '.git/HEAD': '',
      'one/Main.java': own,
      'two/P.jj': grammar(),
      'two/Start.java': other,
    };
    expect(await (await load(both)).mains()).toEqual(['Main']);
  });

  it('may lie in a module that depends on this one, or in another grammar', async () => {
    const modules = {
      'core/src/main/javacc/P.jj': grammar('package p;'),
      'pom.xml': '<project><modules><module>core</module><module>app</module></modules></project>',
      'core/pom.xml': '<project/>',
      'core/src/main/javacc/Q.jj': grammar('package p;', main(''), { name: 'Q' }),
      'app/src/main/java/app/Main.java': java(
        'app.Main',
        main('new p.P(); Main.class.getResource("/a.txt");'),
      ),
      'app/src/main/resources/a.txt': 'a',
    };
    expect(await (await load(modules)).mains()).toEqual(['app.Main']);
    expect((await load(modules, { main: 'Main' })).resources).toEqual({ 'a.txt': 'a' });
    expect((await load(modules, { main: 'p.Q' })).found).toEqual(['core/src/main/javacc/Q.jj']);
  });

  it('may be named without their package', async () => {
    expect((await load(files, { main: 'Main' })).settings.main).toBe('app.Main');
    expect((await load(files, { main: 'P' })).settings.main).toBe('p.P');
    expect((await load(files, { main: 'P', sources: [] })).settings.main).toBe('p.P');
    const twice = { ...files, 'src/main/java/tool/Main.java': java('tool.Main', main('new p.P();')) };
    await expect(load(twice, { main: 'Main' })).rejects.toThrow('any of app.Main, tool.Main');
  });
});

it("keeps the root of the grammar's package when the settings lie elsewhere", async () => {
  const root = folderWith({ 'a/p/P.jj': grammar('package p; import q.Q;'), 'a/q/Q.java': java('q.Q') });
  const settings = join(folderWith({ 'b/P.json': '{}' }), 'b/P.json');
  const { source } = await loadGrammar(join(root, 'a/p/P.jj'), {}, () => {}, { settings });
  expect(Object.keys(source.files)).toEqual(['../q/Q.java']);
});

it('finds again what a link has saved as a folder', async () => {
  const project = {
    grammar: grammar('', 'a.A a;'),
    files: { '../x/A.java': java('a.A', 'Object o = A.class.getResource("b.bin");') },
    resources: { 'a/b.bin': '\xff' },
  };
  const { files, resources } = await load(projectFiles(project, false));
  expect([Object.values(files), resources]).toEqual([Object.values(project.files), project.resources]);
});
