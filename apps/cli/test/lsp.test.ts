import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import * as lsp from 'vscode-languageserver-protocol/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { workspace } from './workspace';

const GRAMMAR = `PARSER_BEGIN(G) class G {} PARSER_END(G)
TOKEN : { <NUMBER: (["0"-"9"])+> }
void Start() : {} { Sum() <EOF> }
void Sum():{} {
  <NUMBER> ( "+" <NUMBER> )*
}
`;
const WAIT = { timeout: 30_000 };

/** An editor with one open grammar, whose text is never on disk. */
async function openInEditor(files, capabilities = {}) {
  const folder = workspace(files);
  const server = folder.start('lsp --stdio');
  const connection = lsp.createProtocolConnection(server.stdout, server.stdin);
  onTestFinished(() => connection.dispose());
  const uri = pathToFileURL(folder.path('G.jj')).href;
  const buffer = TextDocument.create(uri, 'javacc', 1, GRAMMAR);
  const seen = { published: undefined, elsewhere: {}, messages: [] };
  connection.onNotification(lsp.PublishDiagnosticsNotification.type, (it) => {
    if (it.uri === uri) seen.published = it;
    else seen.elsewhere[it.uri] = it.diagnostics;
  });
  connection.onNotification(
    lsp.ShowMessageNotification.type,
    ({ message }) => void seen.messages.push(message),
  );
  connection.listen();
  const offered = await connection.sendRequest(lsp.InitializeRequest.type, {
    processId: null,
    rootUri: null,
    capabilities,
  });
  await connection.sendNotification(lsp.InitializedNotification.type, {});
  await connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, {
    textDocument: { uri, languageId: 'javacc', version: 1, text: GRAMMAR },
  });
  const rangeOf = (text) => {
    const start = buffer.getText().indexOf(text);
    return { start: buffer.positionAt(start), end: buffer.positionAt(start + text.length) };
  };
  return {
    ...{ folder, server, connection, uri, offered, seen, rangeOf },
    ask: ({ type }, at = '', params = {}) =>
      connection.sendRequest(type, { textDocument: { uri }, position: rangeOf(at).start, ...params }),
    edited: (edits) => TextDocument.applyEdits(buffer, edits),
    errors: () =>
      seen.published?.version === buffer.version
        ? seen.published.diagnostics.filter(({ severity }) => severity === lsp.DiagnosticSeverity.Error)
        : undefined,
    shownIn: (file) => () => seen.elsewhere[pathToFileURL(folder.path(file)).href],
    async replace(text, replacement) {
      const contentChanges = [{ range: rangeOf(text), text: replacement }];
      const { version } = TextDocument.update(buffer, contentChanges, buffer.version + 1);
      await connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, {
        textDocument: { uri, version },
        contentChanges,
      });
    },
  };
}

it('serves an editor from start to exit', async () => {
  const textDocument = {
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    completion: { completionItem: { snippetSupport: true } },
  };
  const { ask, replace, rangeOf, edited, errors, uri, connection, server, seen, offered } =
    await openInEditor({}, { textDocument });
  expect(offered.serverInfo.name).toBe('jjlab');
  expect((await ask(lsp.DocumentSymbolRequest)).map(({ name }) => name)).toEqual([
    'G',
    'TOKEN',
    'Start',
    'Sum',
  ]);
  expect(await ask(lsp.DefinitionRequest, 'NUMBER> (')).toEqual([{ uri, range: rangeOf('NUMBER') }]);
  expect(await ask(lsp.ReferencesRequest, 'NUMBER', { context: { includeDeclaration: false } })).toHaveLength(
    2,
  );
  expect(await ask(lsp.DocumentHighlightRequest, 'Sum')).toHaveLength(2);
  expect((await ask(lsp.HoverRequest, 'Sum')).contents.value).toContain('**FOLLOW** `<EOF>`');
  expect(await ask(lsp.FoldingRangeRequest)).toEqual([{ startLine: 3, endLine: 4 }]);
  expect((await ask(lsp.SemanticTokensRequest)).data.slice(0, 3)).toEqual([0, 0, 'PARSER_BEGIN'.length]);
  const [item] = await ask(lsp.CallHierarchyPrepareRequest, 'Sum');
  expect(await connection.sendRequest(lsp.CallHierarchyIncomingCallsRequest.type, { item })).toMatchObject([
    { from: { name: 'Start', uri } },
  ]);
  expect(await connection.sendRequest(lsp.CallHierarchyOutgoingCallsRequest.type, { item })).toMatchObject([
    { to: { name: 'NUMBER' } },
    { to: { name: '"+"' } },
  ]);
  const { changes } = await ask(lsp.RenameRequest, 'Sum', { newName: 'Total' });
  expect(edited(changes[uri])).toBe(GRAMMAR.replaceAll('Sum', 'Total'));
  await expect(ask(lsp.RenameRequest, 'Sum', { newName: 'Start' })).rejects.toThrow('already a production');
  await expect(ask(lsp.PrepareRenameRequest, 'EOF')).rejects.toThrow("JavaCC's own");
  expect(edited(await ask(lsp.DocumentFormattingRequest))).toContain('\n\nvoid Sum() : {} {\n');
  await expect.poll(errors, WAIT).toEqual([]);

  await replace(')*\n', ')*\nSta\n');
  expect(await ask(lsp.CompletionRequest, '\n}')).toContainEqual(
    expect.objectContaining({
      textEdit: {
        range: { start: { line: 5, character: 0 }, end: { line: 5, character: 3 } },
        newText: 'Start()',
      },
    }),
  );
  expect(edited(await ask(lsp.DocumentOnTypeFormattingRequest, 'Sta\n', { ch: '\n' }))).toContain(
    '\n  Sta\n',
  );
  await expect(ask(lsp.DocumentFormattingRequest)).rejects.toThrow('syntax error');
  await expect
    .poll(errors, WAIT)
    .toMatchObject([{ code: 'syntax', range: { start: { line: 5, character: 0 } } }]);

  await connection.sendNotification(lsp.DidCloseTextDocumentNotification.type, { textDocument: { uri } });
  await expect.poll(() => seen.published.diagnostics, WAIT).toEqual([]);
  expect(await ask(lsp.HoverRequest, 'Sum')).toBeNull();
  await connection.sendRequest(lsp.ShutdownRequest.type);
  const exit = once(server, 'exit');
  await connection.sendNotification(lsp.ExitNotification.type);
  expect((await exit)[0]).toBe(0);
});

it('offers the fix that the search finds for a conflict', async () => {
  const textDocument = {
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ['quickfix'] } } },
  };
  const { ask, replace, rangeOf, edited, seen, uri } = await openInEditor({}, { textDocument });
  await replace('Sum() <EOF>', 'Sum() [ "+" "+" ] <EOF>');
  const examined = () => seen.published?.diagnostics.filter(({ message }) => message.includes('`1++`'));
  await expect.poll(examined, WAIT).toHaveLength(1);
  const params = { range: rangeOf('( "+"'), context: { diagnostics: examined() } };
  const [action] = await ask(lsp.CodeActionRequest, '', params);
  expect(edited(action.edit.changes[uri])).toContain('( LOOKAHEAD(2) "+" <NUMBER> )*');
});

it('follows the settings beside the grammar, and suits a plain editor', async () => {
  const { ask, replace, errors, folder, connection, seen, server, shownIn } = await openInEditor({
    'G.jjlab.json': '{ "strat": "Sum" }',
  });
  await expect
    .poll(shownIn('G.jjlab.json'), WAIT)
    .toMatchObject([
      { message: expect.stringMatching(/^"strat"/), range: { start: { line: 0, character: 2 } } },
    ]);
  expect(await ask(lsp.DocumentSymbolRequest)).toContainEqual(
    expect.objectContaining({ name: 'NUMBER', containerName: 'TOKEN' }),
  );

  await replace('<EOF>', '<OUTSIDE>');
  folder.write('G.jjlab.json', '{ "start": "Sum", "options": { "USER_TOKEN_MANAGER": true } }');
  await connection.sendNotification(lsp.DidChangeWatchedFilesNotification.type, { changes: [] });
  await expect.poll(errors, WAIT).toEqual([]);
  await ask(lsp.RenameRequest, 'Sum', { newName: 'Total' });
  expect(seen.messages).toEqual([expect.stringContaining('Sum also stands in the settings')]);

  // An editor that dies must not leave the server behind.
  server.stdin.end();
  await once(server, 'exit');
});

it('shows a problem of a Java file or of the settings there, until it is mended or the grammar is closed', async () => {
  const settingsWith = (start) => `{\n  "start": "${start}",\n  "sources": ["my src"]\n}`;
  const { folder, connection, uri, errors, shownIn } = await openInEditor({
    'G.jjlab.json': settingsWith('Sum'),
    'my src/A.java': 'class A {\n  int 1; }',
  });
  const [inJava, inSettings] = [shownIn('my src/A.java'), shownIn('G.jjlab.json')];
  await expect.poll(inJava, WAIT).toMatchObject([{ range: { start: { line: 1, character: 6 } } }]);
  await expect.poll(errors, WAIT).toEqual([]);

  folder.write('my src/A.java', 'class A {}');
  folder.write('G.jjlab.json', settingsWith('Sun'));
  await connection.sendNotification(lsp.DidChangeWatchedFilesNotification.type, { changes: [] });
  await expect
    .poll(inSettings, WAIT)
    .toMatchObject([{ message: expect.stringContaining('Sun'), range: { start: { line: 1 } } }]);
  expect(inJava()).toEqual([]);
  const [{ code, codeDescription }] = inSettings();
  expect(readFileSync(new URL(codeDescription.href), 'utf8')).toContain(`id="${code}"`);

  await connection.sendNotification(lsp.DidCloseTextDocumentNotification.type, { textDocument: { uri } });
  await expect.poll(inSettings, WAIT).toEqual([]);
});

it('reads settings in UTF-16, and places errors alike with any line end', async () => {
  const settings = Buffer.from('\ufeff// é\r{ "options": { "USER_TOKEN_MANAGER": true } }', 'utf16le');
  const { replace, errors, rangeOf } = await openInEditor({ 'G.jjlab.json': settings });
  await replace(
    GRAMMAR,
    `\ufeff// é 😀\r\n${GRAMMAR.replaceAll('\n', '\r').replace('"+"', '<UNDEFINED> Missing()')}`,
  );
  await expect.poll(errors, WAIT).toMatchObject([{ range: rangeOf('Missing') }]);
});

it('takes the unsaved text of a settings file while the editor has it open', async () => {
  const { folder, connection } = await openInEditor({ 'G.jjlab.json': '{ "start": "Gone" }' });
  const uri = pathToFileURL(folder.path('G.jjlab.json')).href;
  let shown;
  connection.onNotification(lsp.PublishDiagnosticsNotification.type, (it) => {
    if (it.uri === uri) shown = it.diagnostics.map(({ range }) => range.start);
  });
  await expect.poll(() => shown, WAIT).toEqual([{ line: 0, character: 2 }]);
  await connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, {
    textDocument: { uri, languageId: 'json', version: 1, text: '{\n"lexicalState": "GONE" }' },
  });
  await expect.poll(() => shown, WAIT).toEqual([{ line: 1, character: 0 }]);
  await connection.sendNotification(lsp.DidCloseTextDocumentNotification.type, { textDocument: { uri } });
  await expect.poll(() => shown, WAIT).toEqual([{ line: 0, character: 2 }]);
});

it('follows the classes of the project as they change', async () => {
  const { folder, connection, replace, shownIn } = await openInEditor({
    'build.xml': '<project><javac srcdir="code"/></project>',
    'code/A.java': 'class A {\n  int 1; }',
  });
  await replace('Sum() <EOF>', 'Sum() { new A(); } <EOF>');
  await expect.poll(shownIn('code/A.java'), WAIT).toMatchObject([{ range: { start: { line: 1 } } }]);
  folder.write('code/A.java', 'class A {}');
  await connection.sendNotification(lsp.DidChangeWatchedFilesNotification.type, { changes: [] });
  await expect.poll(shownIn('code/A.java'), WAIT).toEqual([]);
});
