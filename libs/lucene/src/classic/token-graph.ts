import type { Token } from '../text/analyzer';

interface Edge {
  token: Token;
  to: number;
}

/** A stretch of the graph that no token reaches into or out of. */
export interface Segment {
  from: number;
  to: number;
}

/** Tokens as edges between positions. A gap takes no position, but shows in the increment of each token after it. */
export class TokenGraph {
  /** The edges that leave each position. */
  readonly #edges: Edge[][] = [];

  constructor(tokens: readonly Token[]) {
    let positionIncrement = 0;
    for (const token of tokens) {
      if (token.positionIncrement > 0) this.#edges.push([]);
      positionIncrement = token.positionIncrement || positionIncrement;
      const from = this.#edges.length - 1;
      this.#edges[from].push({ token: { ...token, positionIncrement }, to: from + token.positionLength });
    }
    // With no edge leading past the end, every path gets there.
    for (const edge of this.#edges.flat()) edge.to = Math.min(edge.to, this.#edges.length);
  }

  get whole(): Segment {
    return { from: 0, to: this.#edges.length };
  }

  *segments(): Generator<Segment> {
    let from = 0;
    let reach = 0;
    for (const [position, edges] of this.#edges.entries()) {
      for (const { to } of edges) reach = Math.max(reach, to);
      if (reach > position + 1) continue;
      yield { from, to: reach };
      from = reach;
    }
  }

  /** Their number can grow exponentially, so they come one at a time. */
  *paths({ from, to }: Segment): Generator<Token[]> {
    const taken: { position: number; choice: number }[] = [{ position: from, choice: 0 }];
    while (taken.length > 0) {
      const step = taken[taken.length - 1];
      const edge: Edge | undefined = this.#edges[step.position][step.choice++];
      if (!edge) taken.pop();
      else if (edge.to < to) taken.push({ position: edge.to, choice: 0 });
      else yield taken.map(({ position, choice }) => this.#edges[position][choice - 1].token);
    }
  }
}
