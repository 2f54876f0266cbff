import type { ParseResult } from '@jjlab/model';
import { LimitError, type Scan, type Token, type TokenManager } from '@jjlab/runtime';
import { observeMatches } from '@jjlab/runtime/observe-matches';
import type { Artifact } from './artifact';
import { type Runner, ScriptRunner } from './runner';
import type { Host } from './script';

/** A parser with coverage calls these as `jj_host.cover`. A decision is known by the index of its first point. */
class Probe {
  readonly hits: Float64Array;
  path: number[] | undefined;
  pathLimit = 0;
  private readonly pointOfKind: Map<number, number>;

  constructor({ points }: Artifact) {
    this.hits = new Float64Array(points?.count ?? 0);
    this.pointOfKind = new Map(points?.ofKind);
  }

  enter(production: number): void {
    this.hits[production]++;
  }

  take(branch: number): void {
    this.hits[branch]++;
    this.path?.push(branch);
  }

  /** `turns` counts how often the loop's test has passed before. */
  turn(loop: number, turns: number): void {
    if (turns === 0) this.hits[loop]++;
    if (this.path && this.path.push(loop) > this.pathLimit) throw new LimitError('A loop does not end');
  }

  leave(loop: number, turns: number): void {
    if (turns === 0) this.hits[loop + 1]++;
    this.path?.push(loop + 1);
  }

  watch(manager: TokenManager): void {
    observeMatches(manager, (kind) => {
      const point = this.pointOfKind.get(kind);
      if (point !== undefined) this.hits[point]++;
    });
  }

  matched(point: number, scan: Scan): Scan {
    if (scan !== null) this.hits[point]++;
    return scan;
  }

  scanned(repetition: number, from: Token, scan: Scan): Scan {
    this.hits[scan === from ? repetition + 1 : repetition]++;
    return scan;
  }
}

export interface FollowRequest {
  input: string;
  start: string;
  tree: boolean;
  /** A loop is stopped once the path is longer. */
  mostBranches: number;
}

export interface Run {
  result: ParseResult;
  /** The branches that the parser took, in order. Each test of a loop adds one. */
  path: number[];
}

/** A parser that says which way it went. */
export interface Judge {
  /** Gives nothing for a run that was stopped. */
  follow(request: FollowRequest): Run | undefined;
}

/** Runs a parser of the mode `coverage`. */
export class Counter implements Judge {
  /** Each of its runs adds to `hits`, whether the input is accepted or not. */
  readonly runner: Runner;
  /** How often each point was reached. */
  readonly hits: Float64Array;
  private readonly probe: Probe;

  constructor(artifact: Artifact, host: Host) {
    const cover = (this.probe = new Probe(artifact));
    this.hits = cover.hits;
    this.runner = new ScriptRunner(artifact, host, { extendHost: (own) => ({ ...own, cover }) });
  }

  /** Afterwards `hits` holds those of this run alone. */
  follow({ input, start, tree, mostBranches }: FollowRequest): Run {
    const { probe } = this;
    probe.hits.fill(0);
    probe.pathLimit = mostBranches;
    const path: number[] = (probe.path = []);
    try {
      return { result: this.runner.parse(input, start, { tree }), path };
    } finally {
      probe.path = undefined;
    }
  }
}
