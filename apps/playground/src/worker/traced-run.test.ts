import { compileGrammar } from '@jjlab/engine';
import { expect, test } from 'vitest';
import { TracedRun } from './traced-run';

const grammar = `PARSER_BEGIN(G) class G {} PARSER_END(G)
SKIP : { " " }
void S() : {} { ( "a" [ "b" ] | "c" | "c" "d" )* <EOF> }`;
const { tracer } = await compileGrammar({ grammar });

test.each([
  ['"c" "d"', 4, 'Choice takes alternative 2 of 3 at "c"', 3],
  ['"a" [ "b" ]', 0, 'Choice takes alternative 1 of 3 at "a"', 0],
  ['[ "b" ]', 8, 'Option is skipped at <EOF>', 7],
  ['( "a" [ "b" ] | "c" | "c" "d" )*', 6, 'Loop goes on at "a"', 5],
])('finds the decision at %s and offset %i', (place, offset, text, consumedTo) => {
  const start = grammar.indexOf(place);
  const query = { ask: 'decision', place: { start, end: start + place.length }, offset };
  expect(new TracedRun(tracer(), 'a b c a', 'S').answer(query)).toMatchObject({ text, consumedTo });
});

test('finds none at a token', () => {
  const start = grammar.indexOf('" "');
  expect(
    new TracedRun(tracer(), 'a', 'S').answer({
      ask: 'decision',
      place: { start, end: start + 3 },
      offset: 0,
    }),
  ).toBeNull();
});
