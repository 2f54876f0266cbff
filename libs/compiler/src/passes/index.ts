import type { CoveragePoints } from '../analysis/coverage-points';
import type { Options } from '../options';
import type { Pass } from '../plan/plan';
import { countCoverage } from './count-coverage';
import { deepen } from './deepen';
import { gateScans } from './gate-scans';
import { limitDepth } from './limit-depth';
import { printCalls, printMatches, printScans } from './print-debug';
import { recordTree } from './record-tree';
import { rememberScans } from './remember-scans';
import { copyScans, noteScans } from './rescan';
import { traceSteps } from './trace-steps';

export interface Modes {
  /** Record a parse tree. */
  tree: boolean;
  /** For a script: report each step. Its host must have `tracedParser`. */
  trace?: boolean;
  /** For a script: productions and scans are generators, so that the stack does not limit how deep input nests. */
  deep?: boolean;
  /** For a script: count these points, through `cover` of its host. */
  coverage?: CoveragePoints;
}

/** Every pass, in order. One that puts plain code in the place of an expression comes after all that look for it. */
export function passesFor(options: Options, { tree, trace, deep, coverage }: Modes): Pass[] {
  const { DEBUG_PARSER, DEBUG_LOOKAHEAD, DEBUG_TOKEN_MANAGER, DEPTH_LIMIT } = options;
  const passes: (Pass | false | undefined)[] = [
    copyScans,
    // DEBUG_LOOKAHEAD prints every step that JavaCC would, and a gate would hide steps from a trace or a count too.
    !DEBUG_LOOKAHEAD && rememberScans,
    !DEBUG_LOOKAHEAD && !trace && !coverage && gateScans,
    noteScans,
    coverage && ((plan) => countCoverage(plan, coverage)),
    DEPTH_LIMIT > 0 && limitDepth,
    tree && recordTree,
    DEBUG_TOKEN_MANAGER && printMatches,
    // As in JavaCC, DEBUG_LOOKAHEAD brings DEBUG_PARSER with it.
    (DEBUG_PARSER || DEBUG_LOOKAHEAD) && printCalls,
    trace && traceSteps,
    DEBUG_LOOKAHEAD && printScans,
    // The runtime itself calls the scans that it prints, so those cannot be generators.
    deep && ((plan) => deepen(plan, { scans: !DEBUG_LOOKAHEAD })),
  ];
  return passes.filter((pass) => typeof pass === 'function');
}
