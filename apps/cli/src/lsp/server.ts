import { toLspDiagnostic } from '@jjlab/language';
import type { Settings } from '@jjlab/project';
import {
  type ClientCapabilities,
  type Connection,
  DidChangeWatchedFilesNotification,
  TextDocuments,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { CheckThread } from './check-thread';
import { OpenGrammar } from './open-grammar';
import { answerRequests, CAPABILITIES } from './requests';

declare const JJLAB_VERSION: string;

/** `overrides` win over the settings file of each grammar. */
export function serve(connection: Connection, overrides: Settings): void {
  const buffers = new TextDocuments(TextDocument);
  const grammars = new Map<string, OpenGrammar>();
  const threads = { quick: new CheckThread('quick'), thorough: new CheckThread('thorough') };
  let client: ClientCapabilities = {};

  connection.onInitialize(({ capabilities }) => {
    client = capabilities;
    return { capabilities: CAPABILITIES, serverInfo: { name: 'jjlab', version: JJLAB_VERSION } };
  });
  connection.onInitialized(() => {
    if (!client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    const watchers = [{ globPattern: '**/*.jjlab.json' }, { globPattern: '**/*.java' }];
    connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => undefined);
  });
  connection.onDidChangeWatchedFiles(() => grammars.forEach((grammar) => grammar.refresh()));

  buffers.onDidOpen(({ document }) => {
    const { uri } = document;
    grammars.get(uri)?.close();
    grammars.set(
      uri,
      new OpenGrammar(document, {
        overrides,
        threads,
        log: (message) => connection.console.warn(message),
        publish: (found, version) =>
          void connection.sendDiagnostics({
            uri,
            version,
            diagnostics: found.map((it) => toLspDiagnostic(it, uri)),
          }),
      }),
    );
  });
  // Opening counts as a change too.
  buffers.onDidChangeContent(({ document }) => grammars.get(document.uri)?.refresh());
  buffers.onDidSave(({ document }) => grammars.get(document.uri)?.refresh());
  buffers.onDidClose(({ document: { uri } }) => {
    grammars.get(uri)?.close();
    grammars.delete(uri);
    void connection.sendDiagnostics({ uri, diagnostics: [] });
  });

  answerRequests(connection, grammars, () => client.textDocument);
  buffers.listen(connection);
  connection.listen();
}
