import * as language from '@jjlab/language';
import {
  type ClientCapabilities,
  CodeActionKind,
  type Connection,
  type DocumentSymbol,
  LSPErrorCodes,
  MessageType,
  ResponseError,
  type ServerCapabilities,
  ShowMessageNotification,
  type SymbolInformation,
  TextDocumentSyncKind,
} from 'vscode-languageserver';
import type { OpenGrammar } from './open-grammar';

const [firstTriggerCharacter, ...moreTriggerCharacter] = language.INDENT_TRIGGERS;

export const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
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
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  documentFormattingProvider: true,
  documentOnTypeFormattingProvider: { firstTriggerCharacter, moreTriggerCharacter },
};

function unlessRefused<T extends object>(result: T | language.Refusal): T {
  if ('refusal' in result) throw new ResponseError(LSPErrorCodes.RequestFailed, result.refusal);
  return result;
}

/** For an editor that shows no tree of symbols. */
function flatten(symbols: DocumentSymbol[], uri: string, containerName?: string): SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, containerName, location: { uri, range } },
    ...flatten(children, uri, name),
  ]);
}

export function answerRequests(
  connection: Connection,
  grammars: ReadonlyMap<string, OpenGrammar>,
  client: () => ClientCapabilities['textDocument'],
): void {
  /** A request about a file that is not open has no answer. */
  const about =
    <Params extends { textDocument: { uri: string } } | { item: { uri: string } }, Result>(
      answer: (document: language.GrammarDocument, params: Params, uri: string) => Result,
    ) =>
    async (params: Params): Promise<Awaited<Result> | null> => {
      const { uri } = 'item' in params ? params.item : params.textDocument;
      const document = await grammars.get(uri)?.document();
      return document ? await answer(document, params, uri) : null;
    };
  const warn = (message: string): void =>
    void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });

  connection.onDocumentSymbol(
    about((document, _, uri) => {
      const symbols = language.outline(document);
      return client()?.documentSymbol?.hierarchicalDocumentSymbolSupport ? symbols : flatten(symbols, uri);
    }),
  );
  connection.onDefinition(
    about((document, { position }, uri) =>
      language.definitions(document, position).map((range) => ({ uri, range })),
    ),
  );
  connection.onReferences(
    about((document, { position, context }, uri) =>
      language.references(document, position, context.includeDeclaration).map((range) => ({ uri, range })),
    ),
  );
  connection.onDocumentHighlight(about((document, { position }) => language.highlights(document, position)));
  connection.onHover(about((document, { position }) => language.hover(document, position)));
  connection.onSignatureHelp(about((document, { position }) => language.signatureHelp(document, position)));
  connection.onFoldingRanges(about(language.foldingRanges));
  connection.onCompletion(
    about((document, { position }) =>
      language.completions(document, position, client()?.completion?.completionItem?.snippetSupport === true),
    ),
  );

  const { callHierarchy, semanticTokens } = connection.languages;
  const colours = about((document) => language.semanticTokens(document, true));
  semanticTokens.on(async (params) => (await colours(params)) ?? { data: [] });
  callHierarchy.onPrepare(
    about((document, { position }, uri) => {
      const item = language.callItemAt(document, position);
      return item ? [{ ...item, uri }] : null;
    }),
  );
  callHierarchy.onIncomingCalls(
    about((document, { item: callee }, uri) =>
      language
        .callers(document, callee)
        .map(({ item, fromRanges }) => ({ from: { ...item, uri }, fromRanges })),
    ),
  );
  callHierarchy.onOutgoingCalls(
    about((document, { item: caller }, uri) =>
      language
        .callees(document, caller)
        .map(({ item, fromRanges }) => ({ to: { ...item, uri }, fromRanges })),
    ),
  );

  connection.onPrepareRename(
    about((document, { position }) => unlessRefused(language.prepareRename(document, position))),
  );
  connection.onRenameRequest(
    about((document, { position, newName }, uri) => {
      const { edits, notes } = unlessRefused(language.rename(document, position, newName));
      if (notes.length > 0) warn(notes.join(' '));
      return { changes: { [uri]: edits } };
    }),
  );
  connection.onDocumentFormatting(about((document) => unlessRefused(language.formattingEdits(document))));
  connection.onDocumentOnTypeFormatting(
    about((document, { position, ch }) => language.indentLine(document, position.line, ch)),
  );
  connection.onCodeAction(async ({ textDocument: { uri }, range, context: { only } }) => {
    const grammar = grammars.get(uri);
    if (!grammar || (only && !only.some((kind) => CodeActionKind.QuickFix.startsWith(kind)))) return [];
    // Both are asked for at once, so that they are of one text.
    const [document, diagnostics] = await Promise.all([grammar.document(), grammar.diagnostics]);
    return language
      .quickFixes(diagnostics, document, range)
      .map(({ title, edits, isPreferred, diagnostic }) => ({
        title,
        kind: CodeActionKind.QuickFix,
        isPreferred,
        diagnostics: [language.toLspDiagnostic(diagnostic, uri)],
        edit: { changes: { [uri]: edits } },
      }));
  });
}
