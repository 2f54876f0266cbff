import { PassThrough } from 'node:stream';
import { expect, it, onTestFinished, vi } from 'vitest';
import * as lsp from 'vscode-languageserver/node';
import { serve } from '../src';

const GRAMMAR = 'PARSER_BEGIN(G) class G {} PARSER_END(G)\nvoid A() : {} { "a" }';
const JAVA = '../my src/#1.java';
const JAVA_URI = 'file:///p/my%20src/%231.java';
const [G, H] = ['file:///p/grammars/G.jj', 'file:///p/grammars/H.jj'];

const problem = (message, more = {}) => ({
  ...{ code: 'syntax', severity: 'error', message, line: 2, column: 1, endLine: 2, endColumn: 5 },
  ...more,
});
const range = (line, from, to) => ({ start: { line, character: from }, end: { line, character: to } });
const eventually = (read) => expect.poll(read, { timeout: 30_000 });

/** A server whose checks give what a test says, and an editor that keeps the last list for each URI. */
async function connect(check, examine = check) {
  const [up, down] = [new PassThrough(), new PassThrough()];
  const server = lsp.createConnection(new lsp.StreamMessageReader(up), new lsp.StreamMessageWriter(down));
  const editor = lsp.createProtocolConnection(down, up);
  onTestFinished(async () => {
    await editor.sendRequest('shutdown');
    for (const it of [editor, server]) it.dispose();
  });
  const files = { [JAVA]: '// Shared.\nclass Old {}' };
  serve(server, {
    manual: 'https://example.com/manual/',
    readSurroundings: async (uri) => ({ source: { fileName: uri.slice(-4), files }, faults: [] }),
    checks: { check: async (...args) => check(...args), examine: async (...args) => examine(...args) },
  });
  const [shown, logged] = [{}, []];
  editor.onNotification(
    lsp.PublishDiagnosticsNotification.type,
    (it) => void (shown[it.uri] = it.diagnostics),
  );
  editor.onNotification(lsp.LogMessageNotification.type, ({ message }) => void logged.push(message));
  editor.listen();
  await editor.sendRequest('initialize', { processId: null, rootUri: null, capabilities: {} });
  const tell = (what, textDocument, more = {}) =>
    editor.sendNotification(`textDocument/${what}`, { textDocument, ...more });
  return {
    ...{ editor, shown, logged },
    messagesIn: (uri) => () => shown[uri]?.map(({ message }) => message),
    open: (uri) => tell('didOpen', { uri, languageId: 'javacc', version: 1, text: GRAMMAR }),
    change: (uri, text) => tell('didChange', { uri, version: 2 }, { contentChanges: [{ text }] }),
    close: (uri) => tell('didClose', { uri }),
  };
}

it('shows in a shared file what each open grammar finds there, and that only once', async () => {
  const { open, change, close, messagesIn } = await connect(({ fileName, grammar }) =>
    grammar === GRAMMAR ? [problem('common', { file: JAVA }), problem(fileName, { file: JAVA })] : [],
  );
  await open(G);
  await eventually(messagesIn(JAVA_URI)).toEqual(['common', 'G.jj']);
  await open(H);
  await eventually(messagesIn(JAVA_URI)).toEqual(['common', 'G.jj', 'H.jj']);
  await change(G, `${GRAMMAR} // Mended.`);
  await eventually(messagesIn(JAVA_URI)).toEqual(['common', 'H.jj']);
  await close(H);
  await eventually(messagesIn(JAVA_URI)).toEqual([]);
  expect(messagesIn(G)()).toEqual([]);
});

it('places related information and the edits of a fix in their own files', async () => {
  const edits = [
    { file: JAVA, offset: 17, length: 3, text: 'New' },
    { offset: 17, length: 3, text: 'Own' },
  ];
  const related = [problem('in the grammar'), problem('in Java', { file: JAVA })];
  const found = problem('wrong', { file: JAVA, related, fixes: [{ title: 'Rename', safe: true, edits }] });
  const { open, shown, editor } = await connect(() => [found]);
  await open(G);
  const expected = {
    range: range(1, 0, 5),
    severity: lsp.DiagnosticSeverity.Error,
    code: 'syntax',
    codeDescription: { href: 'https://example.com/manual/diagnostics.html#syntax' },
    source: 'jjlab',
    message: 'wrong',
    relatedInformation: [
      { location: { uri: G, range: range(1, 0, 5) }, message: 'in the grammar' },
      { location: { uri: JAVA_URI, range: range(1, 0, 5) }, message: 'in Java' },
    ],
  };
  await eventually(() => shown).toEqual({ [G]: [], [JAVA_URI]: [expected] });
  const actionsIn = (uri) =>
    editor.sendRequest('textDocument/codeAction', {
      textDocument: { uri },
      range: range(1, 0, 0),
      context: { diagnostics: [] },
    });
  expect(await actionsIn(G)).toEqual([]);
  const changes = {
    [JAVA_URI]: [{ range: range(1, 6, 9), newText: 'New' }],
    [G]: [{ range: range(0, 17, 20), newText: 'Own' }],
  };
  expect(await actionsIn(JAVA_URI)).toEqual([
    { title: 'Rename', kind: 'quickfix', isPreferred: true, diagnostics: [expected], edit: { changes } },
  ]);
});

it('drops a costly check that an edit overtakes, and keeps the quick findings if one fails', async () => {
  const examine = vi.fn(({ grammar }, signal) => {
    if (grammar !== GRAMMAR) throw new Error('no memory');
    return new Promise((resolve) => signal.addEventListener('abort', () => resolve([problem('stale')])));
  });
  const check = ({ grammar }) => [problem(grammar === GRAMMAR ? 'first' : 'second')];
  const { open, change, messagesIn, logged } = await connect(check, examine);
  await open(G);
  await eventually(() => examine.mock.calls).toHaveLength(1);
  await change(G, '');
  await eventually(() => logged).toEqual([`${G} could not be checked: Error: no memory`]);
  expect(messagesIn(G)()).toEqual(['second']);
});
