/** Ends a search. Searches count their own steps, so that they repeat; the clock only cuts one short. */
export class Deadline {
  private readonly end: number;

  constructor(seconds = Infinity) {
    this.end = performance.now() + seconds * 1000;
  }

  /** This one, or one that many seconds from now if that is later. */
  atLeast(seconds: number): Deadline {
    const other = new Deadline(seconds);
    return other.end > this.end ? other : this;
  }

  get hasPassed(): boolean {
    return performance.now() > this.end;
  }
}
