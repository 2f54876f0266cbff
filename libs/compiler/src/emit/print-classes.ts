import type { Plan } from '../plan/plan';
import { js, type Snippet } from '../snippet';
import { printScanRoutine, printScanTest } from './print-scans';
import { StepPrinter } from './print-steps';
import type { Printer } from './printer';
import { streamSupplyOf, tokenSupplyOf } from './token-supply';

export function printTokenManagerClass(printer: Printer, plan: Plan): void {
  const { parserName, options } = plan.context.checked;
  const { base, fields, methods } = plan.tokenManager;
  const { type, input, managerInput, creation } = streamSupplyOf(plan);
  openClass(printer, `${parserName}TokenManager`, base, managerInput);
  printMembers(printer, [
    type !== undefined && printer.typed(`declare input_stream: ${type};`),
    options.TOKEN_MANAGER_USES_PARSER && printer.typed(`declare parser: ${parserName};`),
    ...fields,
    plan.parts.tokenManagerMembers,
  ]);
  if (plan.lexicalActions.length > 0) printLexicalActions(printer, plan);
  printMembers(printer, [
    ...methods,
    creation !== undefined &&
      overriding(printer, 'jj_newStream', input, 'jj.CharStream', js`return ${creation};`),
    overriding(printer, 'jj_getLexicon', undefined, 'jj.Lexicon', 'return jj_lexicon;'),
  ]);
  printer.out.close();
}

export function printParserClass(printer: Printer, plan: Plan): void {
  const { parserName, options, jjtree } = plan.context.checked;
  const { base, fields, methods } = plan.parser;
  const { type, input, making } = tokenSupplyOf(plan);
  const typed = (text: string): string => printer.typed(text);
  openClass(printer, parserName, base, `${type}, ${input ?? 'never'}`);
  printMembers(printer, [
    jjtree &&
      `jjtree${typed(`: jj.JJTreeState<${plan.parts.nodeType ?? 'jj.SimpleNode'}>`)} = new jj.JJTreeState(this);`,
    plan.parts.parserMembers,
    // It comes after the grammar's own fields, since a lexical action may use them.
    options.CACHE_TOKENS && `${typed('protected ')}jj_firstKind${typed(': number')} = this.jj_peek();`,
  ]);
  const steps = new StepPrinter(printer);
  for (const production of plan.productions) steps.production(production);
  printMembers(printer, fields);
  if (plan.rescans) printRescans(printer, plan.rescans);
  for (const test of plan.tests) printScanTest(printer, test);
  for (const routine of plan.routines) printScanRoutine(printer, routine);
  printMembers(printer, [
    ...methods,
    overriding(printer, 'jj_getTables', undefined, 'jj.ParserTables', 'return jj_tables;'),
    overriding(printer, 'jj_newTokenManager', input, type, making),
  ]);
  printer.out.close();
}

/** It comes between the productions and the scans, since JavaCC lists only what the former's switches expected. */
function printRescans(printer: Printer, { tests, routines }: NonNullable<Plan['rescans']>): void {
  const methods = tests.map(({ name }) => `this.${name}`).join(', ');
  printMembers(printer, [`jj_rescans = new jj.Rescans(this, ${printer.separateFailures()}, [${methods}]);`]);
  for (const routine of [...tests, ...routines]) printScanRoutine(printer, routine);
}

function openClass(printer: Printer, name: string, base: string, typeArguments: string): void {
  printer.out.blank();
  printer.out.open(
    `${printer.typed('export ')}class ${name} extends ${base}${printer.typed(`<${typeArguments}>`)}`,
  );
}

function printMembers({ out }: Printer, members: readonly (Snippet | false | undefined)[]): void {
  for (const member of members) {
    out.blank();
    if (member !== false) out.line(member);
  }
}

/** A method that the runtime calls. It has the parameter `input` if that has a type. */
function overriding(
  printer: Printer,
  name: string,
  input: string | undefined,
  result: string,
  body: Snippet,
): Snippet {
  const parameter = input === undefined ? '' : `input${printer.typed(`: ${input}`)}`;
  return js`${printer.typed('protected override ')}${name}(${parameter})${printer.typed(`: ${result}`)} {\n  ${body}\n}`;
}

function printLexicalActions(printer: Printer, { lexicalActions }: Plan): void {
  const { out } = printer;
  const usesToken = lexicalActions.some((it) => it.usesToken);
  const parameters = `jj_kind${printer.typed(': number')}${usesToken ? `, matchedToken${printer.typed(': jj.Token')}` : ''}`;
  out.blank();
  out.open(`${printer.typed('protected override ')}jj_act(${parameters})${printer.typed(': void')}`);
  out.open('switch (jj_kind)');
  for (const { kind, code } of lexicalActions) {
    out.open(`case ${printer.kind(kind)}:`);
    out.line(code);
    out.line('break;');
    out.close();
  }
  out.close(2);
}
