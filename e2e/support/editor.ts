import { expect, type Locator } from '@playwright/test';

/** Runs in the page: the characters that a Monaco editor has drawn, in order, each with its box. */
function drawnCharacters(editor: Element) {
  const lines = [...editor.querySelectorAll('.view-line')];
  lines.sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top);
  const range = document.createRange();
  return lines.flatMap((line) =>
    [...line.querySelectorAll(':scope > span > span')].flatMap((piece) =>
      piece.textContent.split('').map((char, index) => {
        range.setStart(piece.firstChild, index);
        range.setEnd(piece.firstChild, index + 1);
        const { x, y, width, height } = range.getBoundingClientRect();
        const { color } = getComputedStyle(piece);
        return { char: char.replace('\u00a0', ' '), x: x + width / 2, y: y + height / 2, color };
      }),
    ),
  );
}

/** A Monaco editor, used only as a person could: by mouse, keyboard and clipboard, and by what it draws. */
export class Editor {
  readonly lines: Locator;

  constructor(readonly pane: Locator) {
    this.lines = pane.locator('.view-lines');
  }

  async press(...keys: string[]) {
    await this.pane.locator('.monaco-editor').getByRole('textbox').focus();
    for (const key of keys) await this.pane.page().keyboard.press(key);
  }

  async paste(text: string) {
    await this.pane.page().evaluate((it) => navigator.clipboard.writeText(it), text);
    await this.press('ControlOrMeta+a', 'ControlOrMeta+v');
  }

  async append(text: string) {
    await this.press('ControlOrMeta+End');
    await this.pane.page().keyboard.type(text);
  }

  /** Puts the caret at the start of a text that is on screen. */
  async click(text: string) {
    const { x, y } = await this.firstCharacterOf(text);
    await this.pane.page().mouse.click(x - 2, y);
  }

  /** Types over a text that is on screen. */
  async replace(text: string, replacement: string) {
    await this.click(text);
    await this.press(...Array(text.length).fill('Shift+ArrowRight'));
    await this.pane.page().keyboard.type(replacement);
  }

  async type(text: string) {
    await this.pane.page().keyboard.type(text);
  }

  async hover(text: string) {
    const { x, y } = await this.firstCharacterOf(text);
    await this.pane.page().mouse.move(x, y);
  }

  /** A row of the list of completions. */
  suggestion(label: string) {
    return this.pane.locator('.suggest-widget.visible .label-name').getByText(label, { exact: true });
  }

  async colorOf(text: string) {
    return (await this.firstCharacterOf(text)).color;
  }

  /** The text under the decorations of a CSS class, such as `linked` or `squiggly-error`. */
  async textUnder(className: string) {
    const boxes = await this.pane
      .locator(`.view-overlays .${className}`)
      .evaluateAll((marks) => marks.map((mark) => mark.getBoundingClientRect().toJSON()));
    return (await this.pane.evaluate(drawnCharacters))
      .filter(({ x, y }) => boxes.some((it) => it.left < x && x < it.right && it.top < y && y < it.bottom))
      .map(({ char }) => char)
      .join('');
  }

  private async firstCharacterOf(text: string) {
    await expect(this.lines).toContainText(text);
    const characters = await this.pane.evaluate(drawnCharacters);
    const drawn = characters.map(({ char }) => char).join('');
    return characters[drawn.indexOf(text)];
  }
}
