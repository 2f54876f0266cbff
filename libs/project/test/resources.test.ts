import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { folderWith, grammar, load } from './project';

it('finds the resources that are named, and follows no link', async () => {
  const loads = `void f() { ResourceBundle.getBundle("p.messages"); P.class.getResourceAsStream("words.txt");
    P.class.getResource("/top.bin"); P.class.getResource("linked.txt"); P.class.getResource("../../../../../secret.txt"); }`;
  const files = {
    'src/main/javacc/P.jj': grammar('package p;', loads),
    'src/main/resources/p/messages.properties': 'a',
    'src/main/resources/p/messages_de_CH.properties': 'b',
    'src/main/resources/p/P.properties': 'c',
    'src/main/resources/p/unnamed.txt': '',
    'src/main/java/p/words.txt': 'd',
    'src/main/resources/top.bin': Buffer.from([0, 0xff]),
    'secret.txt': '',
  };
  const root = folderWith(files);
  symlinkSync(join(root, 'secret.txt'), join(root, 'src/main/resources/p/linked.txt'));
  const { resources, classPath } = await load(files, {}, { root });
  expect(resources).toEqual({
    'p/messages.properties': 'a',
    'p/messages_de_CH.properties': 'b',
    'p/P.properties': 'c',
    'p/words.txt': 'd',
    'top.bin': '\0\xff',
  });
  expect(classPath).toContain(join(root, 'src/main/resources'));
});

it('takes a resource from another folder of src/main, unless the build would fill it in', async () => {
  const loads = ['plain', 'dollar', 'at', 'both'].map((it) => `P.class.getResource("${it}.txt");`).join(' ');
  const { resources } = await load({
    'src/main/javacc/P.jj': grammar('package p;', `void f() { ${loads} }`),
    'src/main/filtered/p/plain.txt': 'a@b.c',
    'src/main/filtered/p/dollar.txt': '${version}',
    'src/main/filtered/p/at.txt': '@version@',
    'src/main/filtered/p/both.txt': 'guessed',
    'src/main/resources/p/both.txt': 'stated',
  });
  expect(resources).toEqual({ 'p/plain.txt': 'a@b.c', 'p/both.txt': 'stated' });
});

it("takes neither resources nor properties from outside the project's own folders", async () => {
  const files = {
    'a/P.jj': grammar('', 'void f() { P.class.getResource("/secret.properties"); }'),
    'a/build.xml':
      '<project><property file="../b/secret.properties"/><javacc target="P.jj" namespace="${key}"/><javac srcdir="../b:link"/></project>',
    'b/secret.properties': 'key = value',
  };
  const root = folderWith(files);
  symlinkSync(join(root, 'b'), join(root, 'a/link'));
  const { resources, settings } = await load(files, {}, { root });
  expect([resources, settings]).toEqual([undefined, {}]);
});
