import { codeLexemes, type CodeLanguage } from '@jjlab/grammar';
import { groupAt, isLeaf } from '@jjlab/grammar/tree';
import type { Position, SignatureHelp } from 'vscode-languageserver-types';
import type { GrammarDocument } from './document';

/** Splits at the commas outside all brackets. `<` is a bracket only among types. */
function splitList(text: string, language: CodeLanguage, hasTypes: boolean): string[] {
  const parts: string[] = [];
  let [depth, from] = [0, 0];
  for (const { text: mark, from: at, to, type } of codeLexemes(text, 0, language)) {
    if (/^[([{]$/.test(mark) || (hasTypes && mark === '<')) depth++;
    else if (/^[)\]}]$/.test(mark) || (hasTypes && mark === '>' && text[at - 1] !== '=')) depth--;
    else if (type === 'end' || (mark === ',' && depth === 0)) {
      parts.push(text.slice(from, at).replace(/\s+/g, ' ').trim());
      from = to;
    }
  }
  return parts;
}

/** The parameters of the production whose arguments the caret is in. */
export function signatureHelp(document: GrammarDocument, position: Position): SignatureHelp | undefined {
  const { grammar, tree } = document;
  const offset = document.offsetAt(position);
  const group = groupAt(tree, offset);
  const callee = group.parent?.children.findLast((it) => it.end <= group.start && !isLeaf(it, 'type'));
  if (
    group.zone !== 'code' ||
    group.open?.text !== '(' ||
    !isLeaf(callee, 'production') ||
    callee.isDefinition
  )
    return undefined;
  const production = grammar.items
    .filter((it) => it.type === 'production')
    .find((it) => it.name.text === callee.text);
  if (!production?.parameters.text.trim()) return undefined;
  const parameters = splitList(production.parameters.text, grammar.language, true);
  const given = splitList(document.text.slice(group.open.end, offset), grammar.language, false);
  return {
    signatures: [
      {
        label: `${callee.text}(${parameters.join(', ')})`,
        parameters: parameters.map((label) => ({ label })),
      },
    ],
    activeSignature: 0,
    activeParameter: given.length - 1,
  };
}
