// The requests about one grammar, each with the service that answers it.
import * as language from '@jjlab/language';
import * as lsp from 'vscode-languageserver';

const [firstTriggerCharacter, ...moreTriggerCharacter] = language.INDENT_TRIGGERS;

export const CAPABILITIES: lsp.ServerCapabilities = {
  textDocumentSync: { openClose: true, change: lsp.TextDocumentSyncKind.Incremental, save: true },
  documentSymbolProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  callHierarchyProvider: true,
  renameProvider: { prepareProvider: true },
  completionProvider: { triggerCharacters: language.COMPLETION_TRIGGERS },
  signatureHelpProvider: { triggerCharacters: ['(', ','] },
  hoverProvider: true,
  foldingRangeProvider: true,
  semanticTokensProvider: { legend: language.SEMANTIC_LEGEND, full: true },
  codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
  documentFormattingProvider: true,
  documentOnTypeFormattingProvider: { firstTriggerCharacter, moreTriggerCharacter },
};

/** The grammar that a request is about, and the editor that asks. */
export interface Subject {
  document: language.GrammarDocument;
  uri: string;
  client: lsp.TextDocumentClientCapabilities;
  hasHighlighting: boolean;
  warn: (message: string) => void;
}

type At = lsp.TextDocumentPositionParams;

interface CallRowsParams {
  textDocument: lsp.TextDocumentIdentifier;
  root: language.CallKey;
  direction: language.Direction;
  opened: string[];
}

function unlessRefused<T extends object>(result: T | language.Refusal): T {
  if ('refusal' in result) throw new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, result.refusal);
  return result;
}

/** For an editor that shows no tree of symbols. */
function flatten(
  symbols: lsp.DocumentSymbol[],
  uri: string,
  containerName?: string,
): lsp.SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, containerName, location: { uri, range } },
    ...flatten(children, uri, name),
  ]);
}

export const ANSWERS = {
  'textDocument/documentSymbol'({ document, uri, client }): lsp.DocumentSymbol[] | lsp.SymbolInformation[] {
    const symbols = language.outline(document);
    return client.documentSymbol?.hierarchicalDocumentSymbolSupport ? symbols : flatten(symbols, uri);
  },
  'textDocument/definition': ({ document, uri }, { position }: At): lsp.Location[] =>
    language.definitions(document, position).map((range) => ({ uri, range })),
  'textDocument/references': (
    { document, uri },
    { position, context }: lsp.ReferenceParams,
  ): lsp.Location[] =>
    language.references(document, position, context.includeDeclaration).map((range) => ({ uri, range })),
  'textDocument/documentHighlight': ({ document }, { position }: At) =>
    language.highlights(document, position),
  'textDocument/hover': ({ document }, { position }: At) => language.hover(document, position),
  'textDocument/signatureHelp': ({ document }, { position }: At) =>
    language.signatureHelp(document, position),
  'textDocument/foldingRange': ({ document }) => language.foldingRanges(document),
  'textDocument/completion': ({ document, client }, { position }: At) =>
    language.completions(document, position, client.completion?.completionItem?.snippetSupport === true),
  'textDocument/semanticTokens/full': ({ document, hasHighlighting }) =>
    language.semanticTokens(document, !hasHighlighting),

  'textDocument/prepareCallHierarchy'(
    { document, uri },
    { position }: At,
  ): lsp.CallHierarchyItem[] | undefined {
    const item = language.callItemAt(document, position);
    return item && [{ ...item, uri }];
  },
  'callHierarchy/incomingCalls': (
    { document, uri },
    { item: callee }: lsp.CallHierarchyIncomingCallsParams,
  ): lsp.CallHierarchyIncomingCall[] =>
    language
      .callers(document, callee)
      .map(({ item, fromRanges }) => ({ from: { ...item, uri }, fromRanges })),
  'callHierarchy/outgoingCalls': (
    { document, uri },
    { item: caller }: lsp.CallHierarchyOutgoingCallsParams,
  ): lsp.CallHierarchyOutgoingCall[] =>
    language.callees(document, caller).map(({ item, fromRanges }) => ({ to: { ...item, uri }, fromRanges })),
  /** Not of LSP: all that is in sight of a hierarchy, for a view that follows each edit. */
  'jjlab/callRows': ({ document }, { root, direction, opened }: CallRowsParams) =>
    language.callRows(document, root, direction, opened),

  'textDocument/prepareRename': ({ document }, { position }: At) =>
    unlessRefused(language.prepareRename(document, position)),
  'textDocument/rename'({ document, uri, warn }, { position, newName }: lsp.RenameParams): lsp.WorkspaceEdit {
    const { edits, notes } = unlessRefused(language.rename(document, position, newName));
    if (notes.length > 0) warn(notes.join(' '));
    return { changes: { [uri]: edits } };
  },
  'textDocument/formatting': ({ document }) => unlessRefused(language.formattingEdits(document)),
  'textDocument/onTypeFormatting': ({ document }, { position, ch }: At & { ch: string }) =>
    language.indentLine(document, position.line, ch),
} satisfies Record<string, (subject: Subject, params: never) => unknown>;

export type Method = keyof typeof ANSWERS;
export type ParamsOf<M extends Method> =
  Parameters<(typeof ANSWERS)[M]> extends [unknown, infer Params] ? Params : object;
export type AnswerTo<M extends Method> = ReturnType<(typeof ANSWERS)[M]>;
