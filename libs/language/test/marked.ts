import { TextDocument } from 'vscode-languageserver-textdocument';
import { GrammarDocument } from '../src';

export const HEAD = 'PARSER_BEGIN(G) class G {} PARSER_END(G)\n';
export const TYPESCRIPT_HEAD =
  'options { OUTPUT_LANGUAGE = "typescript"; }\nPARSER_BEGIN(G) class G {} PARSER_END(G)\n';

/** A grammar in which `‸` is the caret and `«...»` a range that a test expects. A head is added if it has none. */
export function marked(source, rest = {}, previous?) {
  const whole = /PARSER_BEGIN|^options|^‸/.test(source) ? source : HEAD + source;
  const text = whole.replace(/[‸«»]/g, '');
  const document = new GrammarDocument({ grammar: text, ...rest }, previous);
  const buffer = TextDocument.create('', '', 0, text);
  const positionOf = (index) => buffer.positionAt(whole.slice(0, index).replace(/[‸«»]/g, '').length);
  return {
    document,
    caret: positionOf(whole.indexOf('‸')),
    ranges: [...whole.matchAll(/«[^»]*»/g)].map(({ index, 0: match }) => ({
      start: positionOf(index),
      end: positionOf(index + match.length),
    })),
    textOf: (range) => buffer.getText(range),
    edited: (edits) => TextDocument.applyEdits(buffer, edits).replace(HEAD, ''),
  };
}
