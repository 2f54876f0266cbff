import { methodNameOf } from '@jjlab/compiler';
import { nodeConstantOf } from '@jjlab/compiler/services';
import { readLexeme } from '@jjlab/grammar';
import type { Position, Range, TextEdit } from 'vscode-languageserver-types';
import type { GrammarDocument } from '../document';
import { listed, NOUNS, type Refusal } from '../words';
import type { GrammarSymbol, Occurrence } from './symbol';
import { hasName, isBuiltIn } from './symbol-table';

const RESERVED = new Set(
  `abstract assert boolean break byte case catch char class const continue default do double else enum extends false
  final finally float for goto if implements import instanceof int interface long native new null package private
  protected public return short static strictfp super switch synchronized this throw throws transient true try void
  volatile while _ EOF IGNORE_CASE JAVACODE LOOKAHEAD MORE PARSER_BEGIN PARSER_END SKIP SPECIAL_TOKEN TOKEN
  TOKEN_MGR_DECLS`.split(/\s+/),
);
const GENERATED_FIELDS =
  /^(tokenImage|token|token_source|matchedToken|image|lengthOfMatch|curLexState|input_stream|jjt?_.*|jjtThis|jjtree)$/;

export interface Renaming {
  edits: TextEdit[];
  /** Sentences on what the user should look at afterwards. */
  notes: string[];
}

function renamableAt(document: GrammarDocument, position: Position): Occurrence | Refusal {
  const occurrence = document.symbols.at(document.offsetAt(position));
  if (!occurrence) return { refusal: 'Only a production, a token or a lexical state can be renamed.' };
  const { symbol } = occurrence;
  if (isBuiltIn(symbol)) return { refusal: `${symbol.name} is JavaCC's own name, and cannot be changed.` };
  return hasName(symbol) ? occurrence : { refusal: `The token ${symbol.name} has no name to change.` };
}

export function prepareRename(
  document: GrammarDocument,
  position: Position,
): { range: Range; placeholder: string } | Refusal {
  const found = renamableAt(document, position);
  return 'refusal' in found ? found : { range: document.rangeOf(found), placeholder: found.symbol.name };
}

export function rename(document: GrammarDocument, position: Position, wanted: string): Renaming | Refusal {
  const found = renamableAt(document, position);
  if ('refusal' in found) return found;
  const { symbol } = found;
  const name = wanted.trim();
  const renaming: Renaming = { edits: [], notes: [] };
  if (name === symbol.name) return renaming;
  const refusal = faultOfName(symbol, name) ?? clashOf(document, symbol, name);
  if (refusal) return { refusal };
  const places = document.symbols.occurrencesOf(symbol).filter(({ form }) => form !== 'literal');
  renaming.edits = places.map((place) => ({ range: document.rangeOf(place), newText: name }));
  keepNodeName(document, symbol, renaming);
  renaming.notes.push(...leftovers(document, symbol));
  return renaming;
}

function faultOfName({ type }: GrammarSymbol, name: string): string | undefined {
  const lexeme = readLexeme(name, 0);
  if (lexeme.type !== 'name' || lexeme.text !== name)
    return `${JSON.stringify(name)} is not a name. A name has letters, digits, _ and $, and does not start with a digit.`;
  if (RESERVED.has(name)) return `${name} is a reserved word.`;
  const isTaken = type === 'production' ? methodNameOf(name) !== name : GENERATED_FIELDS.test(name);
  return isTaken ? `The generated parser uses the name ${name} itself.` : undefined;
}

function clashOf(
  { symbols, lines }: GrammarDocument,
  symbol: GrammarSymbol,
  name: string,
): string | undefined {
  const isProduction = symbol.type === 'production';
  // Tokens and states become constants of one class.
  for (const type of isProduction ? (['production'] as const) : (['token', 'state'] as const)) {
    if (symbols.findDefined(type, name) && (type !== symbol.type || symbols.findDefined(type, symbol.name)))
      return `There is already a ${NOUNS[type]} named ${name}.`;
  }
  const declared = symbols.inCode.declarationOf(name, isProduction);
  const matters = isProduction || symbols.occurrencesOf(symbol).some(({ form }) => form === 'code');
  return declared !== undefined && matters
    ? `The code in line ${lines.lineAt(declared)} already declares ${name}.`
    : undefined;
}

/** JJTree names a node after its production, and so would rename a class and a constant that code depends on. */
function keepNodeName(
  document: GrammarDocument,
  { type, name }: GrammarSymbol,
  { edits, notes }: Renaming,
): void {
  const { options, symbols, grammar } = document;
  if (type !== 'production' || !document.isJJTree || options.NODE_DEFAULT_VOID) return;
  const production = grammar.items
    .filter((it) => it.type === 'production')
    .find((it) => it.name.text === name);
  if (!production || production.annotation) return;
  if (!options.MULTI && !symbols.inCode.mentions(nodeConstantOf(name))) return;
  const head = symbols.at(production.name.start)?.leaf.parent.children ?? [];
  const signature = head.findLast(
    (it) => it.end < production.code.start && !('role' in it && /^(:|\/)/.test(it.text)),
  );
  if (!signature) return;
  edits.push({ range: document.rangeOf({ start: signature.end, end: signature.end }), newText: ` #${name}` });
  notes.push(`Its node keeps the name ${name}, by #${name}, since code may depend on it.`);
}

function leftovers({ symbols, lines, source }: GrammarDocument, symbol: GrammarSymbol): string[] {
  const { name } = symbol;
  const doubtful = symbols.inCode.occurrences.filter((it) => it.symbol === symbol && it.form === 'doubtful');
  const numbers = [...new Set(doubtful.map(({ start }) => String(lines.lineAt(start))))];
  const mentions = (text: string): boolean => text.split(/[^\p{L}\p{N}_$]+/u).includes(name);
  const { start, lexicalState, fields, answers, arguments: values } = source.settings ?? {};
  const elsewhere = [
    ...(mentions(JSON.stringify([start, lexicalState, fields, answers, values])) ? ['the settings'] : []),
    ...Object.entries(source.files ?? {}).flatMap(([file, text]) => (mentions(text) ? [file] : [])),
  ];
  const where = `${numbers.length > 1 ? 'lines' : 'line'} ${listed(numbers)}`;
  return [
    ...(numbers.length > 0
      ? [`${name} was left as it is in ${where}, where it may mean something else.`]
      : []),
    ...(elsewhere.length > 0
      ? [`${name} also stands in ${listed(elsewhere)}, where it was not changed.`]
      : []),
  ];
}
