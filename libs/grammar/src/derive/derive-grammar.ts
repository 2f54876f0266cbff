// From the syntax tree to the model. Nothing here can meet an error: of a broken item it takes the sound beginning.
import type { Grammar, OptionSetting, OptionValue } from '../model';
import { valueOfString } from '../reader/read-string';
import { type Group, isGroup, type SyntaxTree } from '../syntax/tree';
import { deriveProduction } from './derive-production';
import { deriveTokenBlock } from './derive-tokens';
import { Parts } from './parts';

export function deriveGrammar(tree: SyntaxTree, given: Pick<Grammar, 'language' | 'unreadNames'>): Grammar {
  const grammar: Grammar = {
    ...given,
    text: tree.text,
    options: deriveOptions(tree),
    items: [],
    annotations: [],
  };
  for (const item of tree.root.children) {
    if (!isGroup(item) || item.brokenAt === item.start) continue;
    if (item.zone === 'productionItem') grammar.items.push(deriveProduction(item, grammar));
    else if (item.zone === 'tokensItem') grammar.items.push(deriveTokenBlock(item));
    else if (item.zone === 'parserItem') Object.assign(grammar, parserUnitOf(item));
    else if (item.zone === 'managerItem')
      grammar.tokenManagerCode ??= new Parts(item.children.slice(-1)).takeCode();
  }
  return grammar;
}

export function deriveOptions({ groups: [item, block] }: SyntaxTree): OptionSetting[] {
  const options: OptionSetting[] = [];
  if (item?.zone !== 'optionsItem' || item.brokenAt !== undefined) return options;
  // Where the opening brace is missing, the options lie in the item itself.
  const parts = new Parts((block?.parent === item ? block : item).children);
  while (parts.next) {
    const { text, start, end, isDefinition } = parts.takeLeaf();
    if (!isDefinition || !parts.accept('=')) continue;
    const valueStart = parts.start;
    const value = optionValueOf(parts);
    options.push({ name: { text, start, end }, value, valueSpan: { start: valueStart, end: parts.end } });
  }
  return options;
}

function optionValueOf(parts: Parts): OptionValue {
  const { role, text } = parts.takeLeaf();
  if (role === 'keyword') return text === 'true';
  if (role === 'number') return Number(text);
  if (role === 'string') return valueOfString(text);
  const strings: string[] = [];
  for (; !parts.accept(')'); parts.accept(',')) strings.push(valueOfString(parts.takeLeaf().text));
  return strings.join();
}

function parserUnitOf({ children, brokenAt }: Group): Pick<Grammar, 'parserName' | 'parserCode'> {
  const parts = new Parts(children, brokenAt);
  while (!parts.atLeaf('parser')) parts.advance();
  const parserName = parts.takeName();
  if (!parts.accept(')')) return { parserName };
  const { end } = parts;
  return { parserName, parserCode: parts.atLeaf('code') ? parts.takeCode() : { start: end, end, text: '' } };
}
