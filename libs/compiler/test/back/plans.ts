import { expect } from 'vitest';
import { check, CoveragePoints, kindsIn, nameOf } from '../../src';
import { nodeNamesOf } from '../../src/emit/names';
import { print } from '../../src/emit/print';
import { printScanRoutine, printScanTest } from '../../src/emit/print-scans';
import { StepPrinter } from '../../src/emit/print-steps';
import { Printer } from '../../src/emit/printer';
import { countCoverage } from '../../src/passes/count-coverage';
import { deepen } from '../../src/passes/deepen';
import { gateScans } from '../../src/passes/gate-scans';
import { limitDepth } from '../../src/passes/limit-depth';
import { printCalls, printMatches, printScans } from '../../src/passes/print-debug';
import { recordTree } from '../../src/passes/record-tree';
import { rememberScans } from '../../src/passes/remember-scans';
import { copyScans, noteScans } from '../../src/passes/rescan';
import { traceSteps } from '../../src/passes/trace-steps';
import { lower } from '../../src/plan/lower';
import type { Plan } from '../../src/plan/plan';
import { typeScriptActions } from '../../src/typescript';

export const PASSES = {
  countCoverage: (plan) => countCoverage(plan, new CoveragePoints(plan.context.checked.syntax)),
  deepen: (plan) => deepen(plan, { scans: true }),
  deepenProductions: (plan) => deepen(plan, { scans: false }),
  gateScans,
  limitDepth,
  printCalls,
  printMatches,
  printScans,
  recordTree,
  rememberScans,
  rescan: (plan) => noteScans(copyScans({ ...plan, parts: { ...plan.parts, rescans: true } })),
  traceSteps,
};

/** The grammar's actions are in TypeScript. */
export function planOf(text: string, typed = true): Plan {
  const { checked, problems } = check({ text, overrides: { OUTPUT_LANGUAGE: 'typescript' } });
  expect(problems.filter((it) => it.severity === 'error')).toEqual([]);
  const context = { checked: checked!, typed, host: {}, nodeNames: nodeNamesOf(checked!) };
  const plan = lower(context, typeScriptActions(context));
  expect(plan.parts.problems).toEqual([]);
  return plan;
}

/** Each part of a plan as its type and its facts, with the lists of further parts indented below it. */
function outline(plan: Plan): string[] {
  const { grammar, syntax } = plan.context.checked;
  const name = (kind) => nameOf(syntax.tokens.kinds[kind]);
  const inline = (it): string => {
    if (Array.isArray(it)) return it.map(inline).join('');
    if (typeof it !== 'object') return String(it).replaceAll('\n', ' ');
    return 'mark' in it
      ? ''
      : `‹${linesOf(it)
          .map((line) => line.trim())
          .join(' ')}›`;
  };
  const linesOf = ({ type = '', ...facts }): string[] => {
    const head = [type];
    const below: string[] = [];
    for (const [key, value] of Object.entries(facts)) {
      if (value === undefined || value === false || /^(source|callee|decision|production)$/.test(key))
        continue;
      if (key === 'kind') head.push(name(value));
      else if (key === 'kinds') head.push(`{${kindsIn(value).map(name).join(' ')}}`);
      else if (/^(code|condition|test|args|signature)$/.test(key)) head.push(inline(value));
      else if (typeof value !== 'object') head.push(value === true ? key : `${key}=${value}`);
      else if ([value].flat().length > 0)
        below.push(
          `${key}:`,
          ...[value]
            .flat()
            .flatMap(linesOf)
            .map((line) => `  ${line}`),
        );
    }
    if (type === 'unscanned') head.push(grammar.text.slice(facts.source.start, facts.source.end));
    return [head.filter(Boolean).join(' ') || 'otherwise', ...below.map((line) => `  ${line}`)];
  };
  return [...plan.lexicalActions, ...plan.productions, ...plan.tests, ...plan.routines].flatMap(linesOf);
}

/** The methods for productions and scans, and whatever else the passes have changed. */
function changesOf(plan: Plan, plain: Plan): string[] {
  const printer = new Printer(plan.context);
  for (const it of plan.productions) new StepPrinter(printer).production(it);
  for (const it of plan.tests) printScanTest(printer, it);
  for (const it of [...plan.routines, ...(plan.rescans?.tests ?? []), ...(plan.rescans?.routines ?? [])])
    printScanRoutine(printer, it);
  for (const owner of ['parser', 'tokenManager']) {
    const { base, fields, methods } = plan[owner];
    if (base !== plain[owner].base) printer.out.line(`${owner} extends ${base}`);
    for (const member of [...fields, ...methods]) printer.out.line([`${owner} has `, member]);
  }
  for (const it of plan.tables) printer.out.line(`tables have ${it}`);
  for (const it of plan.exports) printer.out.line(it);
  const { text } = plan.context.checked.grammar;
  const sites = plan.sites.map(({ type, start, end }, i) => `site ${i}: ${type} ${text.slice(start, end)}`);
  return [
    ...printer.out
      .finish()
      .text.replace(/ \/\* .*? \*\//g, '')
      .split('\n')
      .filter(Boolean),
    ...sites,
  ];
}

/** A line that has an origin shows the start of the grammar's text there. */
function printed(plan: Plan): string[] {
  const { text, origins } = print(plan, 'runtime');
  const grammar = plan.context.checked.grammar.text;
  return text
    .trimEnd()
    .split('\n')
    .map((line, index) => {
      const origin = origins.get(index + 1);
      return origin === undefined ? line : `${line}  ‹${grammar.slice(origin, origin + 6).split('\n')[0]}›`;
    });
}

/** A section is `plan`, `module`, `script`, or `code` and the passes to make first. */
export function show(section: string, text: string): string[] {
  const [subject, ...passes] = section.split(' ');
  const plain = planOf(text, subject !== 'script');
  const plan = passes.reduce((it, name) => PASSES[name](it), plain);
  return subject === 'plan' ? outline(plan) : subject === 'code' ? changesOf(plan, plain) : printed(plan);
}
