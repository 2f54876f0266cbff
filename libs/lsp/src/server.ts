import { quickFixes } from '@jjlab/language';
import { inGrammar } from '@jjlab/model';
import {
  type ClientCapabilities,
  type CodeAction,
  CodeActionKind,
  type Connection,
  DidChangeWatchedFilesNotification,
  MessageType,
  ShowMessageNotification,
  TextDocuments,
  type TextEdit,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Host } from './host';
import { OpenGrammar } from './open-grammar';
import { isSameUri, Publisher, uriOf } from './publisher';
import { ANSWERS, CAPABILITIES } from './requests';

type About = { textDocument: { uri: string } } | { item: { uri: string } };

/** The files that grammars read. An editor may send these too, so that their unsaved text counts. */
const SURROUNDING_FILES = [
  '.jjlab.json',
  '.java',
  '.properties',
  '.xml',
  '.gradle',
  '.gradle.kts',
  '.classpath',
];

/** Speaks the Language Server Protocol on a connection, and starts to listen. */
export function serve(connection: Connection, host: Host): void {
  const buffers = new TextDocuments(TextDocument);
  const grammars = new Map<string, OpenGrammar>();
  const publisher = new Publisher(connection, host.manual);
  let client: ClientCapabilities = {};

  connection.onInitialize(({ capabilities }) => {
    client = capabilities;
    return { capabilities: CAPABILITIES, serverInfo: { name: 'jjlab', version: host.version } };
  });
  connection.onInitialized(() => {
    if (!client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    const watchers = [...SURROUNDING_FILES, '.jj', '.jjt'].map((ending) => ({
      globPattern: `**/*${ending}`,
    }));
    connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => undefined);
  });
  connection.onShutdown(() => grammars.forEach((grammar) => grammar.close()));
  const reloadAll = (): void => grammars.forEach((grammar) => grammar.reload());
  const reloadUsersOf = (uri: string): void =>
    grammars.forEach(
      (grammar, own) => void grammar.reloadIfUsing((file) => isSameUri(uriOf(own, file), uri)),
    );
  connection.onDidChangeWatchedFiles(reloadAll);

  buffers.onDidOpen(({ document }) => {
    const { uri } = document;
    if (SURROUNDING_FILES.some((ending) => uri.endsWith(ending))) return;
    grammars.get(uri)?.close();
    const openText = (file: string): string | undefined =>
      buffers
        .all()
        .find((it) => isSameUri(it.uri, uriOf(uri, file)))
        ?.getText();
    const grammar = new OpenGrammar(document, host, openText, {
      log: (message) => connection.console.warn(message),
      publish: ({ diagnostics }, version) => publisher.publish(uri, diagnostics, version),
    });
    grammars.set(uri, grammar);
  });
  // Opening counts as a change too.
  buffers.onDidChangeContent(({ document: { uri } }) => {
    if (!grammars.has(uri)) return reloadAll();
    grammars.get(uri)?.recheck();
    reloadUsersOf(uri);
  });
  buffers.onDidSave(({ document }) => grammars.get(document.uri)?.recheck());
  buffers.onDidClose(({ document: { uri } }) => {
    if (!grammars.has(uri)) return reloadAll();
    grammars.get(uri)?.close();
    grammars.delete(uri);
    publisher.publish(uri, []);
    reloadUsersOf(uri);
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
    const actions: CodeAction[] = [];
    // A file that is no grammar has the fixes of each grammar that uses it.
    for (const [grammarUri, grammar] of grammars) {
      const findings = (grammarUri === uri || !grammars.has(uri)) && (await grammar.findings);
      if (!findings) continue;
      const here = findings.diagnostics.filter((it) => isSameUri(uriOf(grammarUri, inGrammar(it).file), uri));
      for (const { title, edits, isPreferred, diagnostic } of quickFixes(here, findings.source, range)) {
        const changes: Record<string, TextEdit[]> = {};
        for (const { file, ...edit } of edits) (changes[uriOf(grammarUri, file)] ??= []).push(edit);
        const diagnostics = [publisher.convert(grammarUri, diagnostic)];
        actions.push({ title, kind: CodeActionKind.QuickFix, isPreferred, diagnostics, edit: { changes } });
      }
    }
    return actions;
  });

  buffers.listen(connection);
  connection.listen();
}
