const REDRAW_MILLISECONDS = 100;
const BAR_WIDTH = 20;

/** One line on standard error, if that is a terminal. A quick run ends before it is first drawn. */
export class Progress {
  done = 0;
  failed = 0;
  private readonly timer?: NodeJS.Timeout;
  private isShown = false;

  constructor(private readonly total: number) {
    const { CI, TERM } = process.env;
    if (process.stderr.isTTY && !CI && TERM !== 'dumb' && total > 0)
      this.timer = setInterval(() => this.draw(), REDRAW_MILLISECONDS);
  }

  /** Before anything else is printed. */
  clear(): void {
    if (this.isShown) process.stderr.write('\r\x1b[K');
    this.isShown = false;
  }

  stop(): void {
    clearInterval(this.timer);
    this.clear();
  }

  private draw(): void {
    const { done, total, failed } = this;
    const bar = '━'.repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '·');
    const line = `${bar} ${done}/${total}${failed > 0 ? `, ${failed} failed` : ''}`;
    // A line that wraps could not be drawn over.
    process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
    this.isShown = true;
  }
}
