export {
  type Call,
  callees,
  callers,
  type CallItem,
  callItemAt,
  callItemNamed,
  type CallKey,
} from './call-hierarchy';
export { COMPLETION_TRIGGERS, completions } from './completion/complete';
export { escapeForSnippet } from './completion/snippets';
export { quickFixes, toLspDiagnostic } from './diagnostics';
export { GrammarDocument } from './document';
export { foldingRanges } from './folding';
export { format, formattingEdits } from './format/format';
export { INDENT_TRIGGERS, indentLine } from './format/indent';
export { hover } from './hover';
export { definitions, highlights, references } from './navigation';
export { outline } from './outline';
export { Positions } from './positions';
export { SEMANTIC_LEGEND, semanticTokens } from './semantic-tokens';
export { signatureHelp } from './signature-help';
export { prepareRename, rename } from './symbols/rename';
export type { Refusal } from './words';
export { InputCompleter, type NextToken } from './input/next-tokens';
