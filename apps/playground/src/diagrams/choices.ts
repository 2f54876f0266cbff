import { Store } from '../state/store';

interface State {
  showsLookaheads: boolean;
  foldsChains: boolean;
  drawsAst: boolean;
  /** Of the generated file that is open. */
  fileName?: string;
}

class Choices extends Store<State> {
  change(change: Partial<State>): void {
    this.set(change);
  }
}

/** What the user chose in these views. It outlasts a change of tab. */
export const choices = new Choices({ showsLookaheads: false, foldsChains: true, drawsAst: false });
