import { expect, it } from 'vitest';
import { check, CoveragePoints, emitParser } from '../../src';
import { typeScriptActions } from '../../src/typescript';
import { withClass } from '../cases';

/** Its scan is worth both a gate and a memory. */
const GRAMMAR = withClass(`void S() : {} { [ LOOKAHEAD(A() A()) A() ] }
  void A() : {} { "(" A() ")" | "a" | "b" | "c" }`);
const SIGNS = {
  memory: 'jj_memory',
  gates: 'jj_branches',
  coverage: 'jj_host.cover',
  depth: 'jj_depth',
  tree: 'jj_tree',
  matches: 'DebugTokenManager',
  calls: 'jj_debugCall',
  trace: 'jj_trace.compare',
  scans: 'jj_debugVisit',
  deep: '*jj_deep_S',
  deepScans: '*jj_scan_A',
};

it.each([
  [{}, {}, 'memory gates'],
  [{ DEPTH_LIMIT: 5, DEBUG_TOKEN_MANAGER: true }, { tree: true }, 'memory gates depth tree matches'],
  [{ DEBUG_PARSER: true }, { deep: true }, 'memory gates calls deep deepScans'],
  [{}, { trace: true }, 'memory trace'],
  [{}, { coverage: true }, 'memory coverage'],
  [{ DEBUG_LOOKAHEAD: true }, { trace: true, deep: true }, 'calls trace scans deep'],
])('the options %j and the modes %j make the passes for %s', (options, modes, wanted) => {
  const checked = check({ text: GRAMMAR, overrides: { ...options, OUTPUT_LANGUAGE: 'typescript' } }).checked!;
  const coverage = 'coverage' in modes ? new CoveragePoints(checked.syntax) : undefined;
  const { text } = emitParser(checked, typeScriptActions, {
    target: 'script',
    tree: false,
    ...modes,
    coverage,
  }).link();
  expect(
    Object.keys(SIGNS)
      .filter((name) => text.includes(SIGNS[name]))
      .join(' '),
  ).toBe(wanted);
});
