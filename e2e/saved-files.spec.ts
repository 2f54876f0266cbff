// A browser's decoders are not Node's, so the encodings are tried in it too.
import iconv from 'iconv-lite';
import { pick } from './support/files';
import { expect, test } from './support/playground';

test('Open reads legacy encodings and lone CRs, and says what it guessed', async ({ playground, page }) => {
  await playground.open();
  for (const [encoding, word] of [
    ['Shift_JIS', 'ソートの表'],
    ['GBK', '语法分析'],
    ['windows-1252', 'café€'],
  ]) {
    const grammar = `// ${word}\rPARSER_BEGIN(G) class G {} PARSER_END(G)\rTOKEN : { <WORD: "${word}"> }\rvoid S() : {} { <WORD> }`;
    await pick(page, () => page.keyboard.press('ControlOrMeta+o'), {
      'é 語.jj': iconv.encode(grammar, encoding),
      'in put.txt': iconv.encode(word, encoding),
    });
    await expect(playground.notice).toContainText(
      new RegExp(`é 語.jj is a guess: .*read as ${encoding}. To name it`),
    );
    await expect(playground.lines).toHaveText(['S', `WORD ${word}`]);
  }
});
