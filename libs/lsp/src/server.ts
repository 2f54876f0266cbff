import { Positions, quickFixes, toLspDiagnostic } from '@jjlab/language';
import {
  type ClientCapabilities,
  CodeActionKind,
  type Connection,
  DidChangeWatchedFilesNotification,
  MessageType,
  ShowMessageNotification,
  TextDocuments,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Host } from './host';
import { OpenGrammar } from './open-grammar';
import { ANSWERS, CAPABILITIES } from './requests';

type About = { textDocument: { uri: string } } | { item: { uri: string } };

/** Speaks the Language Server Protocol on a connection, and starts to listen. */
export function serve(connection: Connection, host: Host): void {
  const buffers = new TextDocuments(TextDocument);
  const grammars = new Map<string, OpenGrammar>();
  let client: ClientCapabilities = {};

  connection.onInitialize(({ capabilities }) => {
    client = capabilities;
    return { capabilities: CAPABILITIES, serverInfo: { name: 'jjlab', version: host.version } };
  });
  connection.onInitialized(() => {
    if (!client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    const watchers = [{ globPattern: '**/*.jjlab.json' }, { globPattern: '**/*.java' }];
    connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => undefined);
  });
  connection.onDidChangeWatchedFiles(() => grammars.forEach((grammar) => grammar.reload()));

  buffers.onDidOpen(({ document }) => {
    const { uri } = document;
    grammars.get(uri)?.close();
    const grammar = new OpenGrammar(document, host, {
      log: (message) => connection.console.warn(message),
      publish: ({ diagnostics }, version) =>
        void connection.sendDiagnostics({
          uri,
          version,
          diagnostics: diagnostics.map((it) => toLspDiagnostic(it, uri)),
        }),
    });
    grammars.set(uri, grammar);
  });
  // Opening counts as a change too.
  buffers.onDidChangeContent(({ document }) => grammars.get(document.uri)?.recheck());
  buffers.onDidSave(({ document }) => grammars.get(document.uri)?.recheck());
  buffers.onDidClose(({ document: { uri } }) => {
    grammars.get(uri)?.close();
    grammars.delete(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });

  const warn = (message: string): void =>
    void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message });
  const { hasHighlighting = false } = host;
  for (const [method, answer] of Object.entries(ANSWERS)) {
    connection.onRequest(method, async (params: About) => {
      const { uri } = 'item' in params ? params.item : params.textDocument;
      const document = await grammars.get(uri)?.document();
      // A request about a file that is not open has no answer.
      if (!document) return null;
      return answer(
        { document, uri, client: client.textDocument ?? {}, hasHighlighting, warn },
        params as never,
      );
    });
  }
  connection.onCodeAction(async ({ textDocument: { uri }, range, context: { only } }) => {
    if (only && !only.some((kind) => CodeActionKind.QuickFix.startsWith(kind))) return [];
    const findings = await grammars.get(uri)?.findings;
    if (!findings) return [];
    return quickFixes(findings.diagnostics, new Positions(findings.source.grammar), range).map(
      ({ title, edits, isPreferred, diagnostic }) => ({
        title,
        kind: CodeActionKind.QuickFix,
        isPreferred,
        diagnostics: [toLspDiagnostic(diagnostic, uri)],
        edit: { changes: { [uri]: edits } },
      }),
    );
  });

  buffers.listen(connection);
  connection.listen();
}
