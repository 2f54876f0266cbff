import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { grammar, java, load } from './project';

describe('encodings', () => {
  const inGbk = (text) => iconv.encode(text, 'gbk');
  const [short, long] = [java('A', "B b; char c = '错';"), java('B', '/* 这是一个语法分析程序 */')];

  it('are guessed from all files, with one warning', async () => {
    const text = grammar('', "A a; char c = '误';");
    const loaded = await load({ 'P.jj': inGbk(text), 'A.java': inGbk(short), 'B.java': inGbk(long) });
    expect(loaded).toMatchObject({ grammar: text, files: { 'A.java': short, 'B.java': long } });
    expect(loaded.warnings).toEqual([expect.stringMatching(/^P.jj: .* read as GBK, like 2 more/)]);
  });

  it('get no warning for comments alone', async () => {
    expect((await load({ 'P.jj': grammar('', 'B b;'), 'B.java': inGbk(long) })).warnings).toEqual([]);
  });

  it("are the build's for sources, and not for inputs", async () => {
    const [text, helper] = [grammar('', "A a; char c = 'é';"), java('A', "char c = 'é';")];
    const loaded = await load({
      'src/main/javacc/P.jj': iconv.encode(text, 'cp850'),
      'pom.xml':
        '<project><properties><project.build.sourceEncoding>Cp850</project.build.sourceEncoding></properties></project>',
      'src/main/java/A.java': iconv.encode(helper, 'cp850'),
    });
    expect([loaded.grammar, Object.values(loaded.files), loaded.settings, loaded.warnings]).toEqual([
      text,
      [helper],
      {},
      [],
    ]);
  });
});
