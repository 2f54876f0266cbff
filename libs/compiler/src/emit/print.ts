import type { Plan } from '../plan/plan';
import { originAt, type Snippet } from '../snippet';
import { asciiString } from '../tokens/token-table';
import { printParserClass, printTokenManagerClass } from './print-classes';
import { printTables } from './print-tables';
import { Printer } from './printer';
import { hasParser, hasTokenManager } from './token-supply';
import { type FinishedCode, Writer } from './writer';

/** A module imports the part of its action language's library that it needs from `<Parser>.support`. */
export const LIBRARY_SUFFIX = '.support';

/** Prints a plan, whatever passes it has been through. What is run and what is shipped differ only in wrapping. */
export function print(plan: Plan, runtimeSpecifier = ''): FinishedCode {
  const { context, parts } = plan;
  const { parserName } = context.checked;
  // The body comes first, since it numbers the tables.
  const printer = new Printer(context);
  const body = printer.out;
  body.line(parts.prelude);
  if (hasTokenManager(context)) printTokenManagerClass(printer, plan);
  if (hasParser(context)) printParserClass(printer, plan);
  for (const declarations of [parts.epilogue, ...plan.exports]) {
    body.blank();
    body.line(declarations);
  }

  const head = new Writer(context.typed);
  const names = parts.runtimeNames ?? [];
  if (!context.typed) {
    head.line("'use strict';");
    printTables(head, printer, plan);
    head.line('return function (jj_host) {');
    if (names.length > 0) head.line(`const { ${names.join(', ')} } = jj;`);
    const before = head.finish().text;
    const { text, origins } = body.finish(before);
    const script = parts.toScript ? before + parts.toScript(text.slice(before.length)) : text;
    return { text: `${script}return ${parserName};\n};`, origins };
  }
  const runtime = asciiString(runtimeSpecifier);
  head.line(parts.pragmas);
  head.line(`import * as jj from ${runtime};`);
  if (names.length > 0) head.line(`import { ${names.join(', ')} } from ${runtime};`);
  if (parts.libraryNames?.length)
    head.line(`import * as $ from ${asciiString(`./${parserName}${LIBRARY_SUFFIX}.js`)};`);
  printTables(head, printer, plan);
  return body.finish(`${head.finish().text}\n`);
}

/** The tables stay in a function of their own, since the parser around it has others of the same names. */
export function printCompanion(plan: Plan): Snippet {
  const { parserName, jjtree } = plan.context.checked;
  const printer = new Printer(plan.context);
  printTokenManagerClass(printer, plan);
  printParserClass(printer, plan);
  const names = ['', 'TokenManager', 'Constants', ...(jjtree ? ['TreeConstants'] : [])]
    .map((it) => parserName + it)
    .join(', ');
  const head = new Writer(false);
  head.line(`const { ${names} } = (() => {`);
  printTables(head, printer, plan);
  printer.out.line(`return { ${names} };\n})();`);
  const { text, origins } = printer.out.finish(head.finish().text);
  return text.split('\n').map((line, index) => {
    const origin = origins.get(index + 1);
    return [origin === undefined ? '' : originAt(origin), `${line}\n`];
  });
}
