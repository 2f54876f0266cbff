// Only types are imported, since a library for JSON-RPC would weigh on the page's first load.
import type { AnswerTo, Method, ParamsOf } from '@jjlab/lsp';
import { type GrammarSource, sourcePartOf } from '@jjlab/model';
import type {
  DocumentSymbol,
  InitializeParams,
  LSPErrorCodes,
  NotificationMessage,
  ResponseMessage,
  ShowMessageParams,
} from 'vscode-languageserver';
import { isSameSource } from '../run/model';
import LanguageWorker from './worker?worker';

/** The server knows one grammar, whose text is replaced when another project opens. */
export const GRAMMAR_URI = 'jjlab:grammar';

const REFUSED: typeof LSPErrorCodes.RequestFailed = -32803;
const INITIALIZE: InitializeParams = {
  processId: null,
  rootUri: null,
  capabilities: {
    textDocument: {
      documentSymbol: { hierarchicalDocumentSymbolSupport: true },
      completion: { completionItem: { snippetSupport: true } },
    },
  },
};

type Params<M extends Method> = Omit<ParamsOf<M>, 'textDocument'>;

/** Without a result, the remarks say why the request was refused. */
export interface Reply<Result> {
  result?: Result;
  remarks: string[];
}

/** What the client needs of the workspace. */
interface Workspace {
  readonly grammarEditor: { readonly text: string };
  get(): { project: Omit<GrammarSource, 'grammar'> };
}

/** Asks the language server one question at a time, so that those which an edit has overtaken cost nothing. */
export class LanguageClient {
  private worker?: Worker;
  private sent?: GrammarSource;
  private counter = 0;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly workspace: Workspace) {}

  /** It is about the text in the editor. There is no answer if that text changes meanwhile. */
  async ask<M extends Method>(method: M, params?: Params<M>): Promise<AnswerTo<M> | undefined> {
    return (await this.request(method, params))?.result;
  }

  /** The server has been told that it may nest them. */
  outline(): Promise<DocumentSymbol[] | undefined> {
    return this.ask('textDocument/documentSymbol') as Promise<DocumentSymbol[] | undefined>;
  }

  /** With `evenIfEdited`, for a reply that is of use after more has been typed. */
  request<M extends Method>(
    method: M,
    params?: Params<M>,
    evenIfEdited = false,
  ): Promise<Reply<AnswerTo<M>> | undefined> {
    const { workspace } = this;
    const grammar = workspace.grammarEditor.text;
    const isCurrent = (): boolean => evenIfEdited || grammar === workspace.grammarEditor.text;
    const answer = this.queue.then(async () => {
      if (!isCurrent() || !(this.worker || (await this.start()))) return undefined;
      this.synchronize(sourcePartOf({ ...workspace.get().project, grammar }));
      const reply = await this.send<AnswerTo<M>>(method, { textDocument: { uri: GRAMMAR_URI }, ...params });
      return isCurrent() ? reply : undefined;
    });
    this.queue = answer.catch(() => undefined);
    return answer;
  }

  private async start(): Promise<boolean> {
    this.worker = new LanguageWorker();
    if (!(await this.send('initialize', INITIALIZE))) return false;
    this.post('initialized', {});
    const textDocument = { uri: GRAMMAR_URI, languageId: 'javacc', version: 0, text: '' };
    this.post('textDocument/didOpen', { textDocument });
    return true;
  }

  private synchronize(source: GrammarSource): void {
    const { grammar, ...surroundings } = source;
    const { sent } = this;
    if (grammar !== sent?.grammar) {
      const textDocument = { uri: GRAMMAR_URI, version: ++this.counter };
      this.post('textDocument/didChange', { textDocument, contentChanges: [{ text: grammar }] });
    }
    if (!isSameSource(source, sent && { ...sent, grammar })) {
      this.post('jjlab/surroundings', surroundings);
      this.post('workspace/didChangeWatchedFiles', { changes: [] });
    }
    this.sent = source;
  }

  /** Without an id, it is a notification. */
  private post(method: string, params: object, id?: number): void {
    this.worker?.postMessage({ jsonrpc: '2.0', id, method, params });
  }

  private send<Result>(method: string, params: object): Promise<Reply<Result> | undefined> {
    const { worker } = this;
    const remarks: string[] = [];
    return new Promise((resolve, reject) => {
      if (!worker) return resolve(undefined);
      worker.onmessage = ({ data }: MessageEvent<NotificationMessage | ResponseMessage>) => {
        if ('method' in data) {
          if (data.method === 'window/showMessage') remarks.push((data.params as ShowMessageParams).message);
        } else if (!data.error) resolve({ result: (data.result ?? undefined) as Result, remarks });
        else if (data.error.code === REFUSED) resolve({ remarks: [data.error.message] });
        else reject(new Error(data.error.message));
      };
      // It did not load. The next question tries again.
      worker.onerror = () => {
        worker.terminate();
        this.worker = this.sent = undefined;
        resolve(undefined);
      };
      this.post(method, params, ++this.counter);
    });
  }
}
