import { expect, it } from 'vitest';
import { check } from '../../src/check';
import { checkExportedNames } from '../../src/checks/check-exported-names';

it.each([
  ['P', 'void S€() : {} { <A€: "a"> }', []],
  ['P€', 'void S() : {} { "a" }', ['P€']],
  ['P', 'void S€() : {} { "a" #N€ }', ['N€', 'S€']],
  ['P', 'void S€() #Größe : {} { "a" #a.b }', []],
])('of %s and %s refuses %j', (parser, production, refused) => {
  const text = `PARSER_BEGIN(${parser}) class ${parser} {} PARSER_END(${parser}) ${production}`;
  const problems = checkExportedNames(check({ text }).resolved);
  expect(problems.map(({ span }) => text.slice(span.start, span.end))).toEqual(refused);
});
