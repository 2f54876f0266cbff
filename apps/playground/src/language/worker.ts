// The language server, for the page. None of the grammar's code runs here: its diagnostics come from the sandbox.
import { serve, type Surroundings } from '@jjlab/lsp';
import { BrowserMessageReader, BrowserMessageWriter, createConnection } from 'vscode-languageserver/browser';

const connection = createConnection(new BrowserMessageReader(self), new BrowserMessageWriter(self));
let source: Surroundings['source'] = {};

// The page takes the place of a disk.
connection.onNotification('jjlab/surroundings', (sent: Surroundings['source']) => void (source = sent));
serve(connection, { hasHighlighting: true, readSurroundings: () => Promise.resolve({ source, faults: [] }) });
