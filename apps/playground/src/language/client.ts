import type { GrammarSource } from '@jjlab/project';
import { isSameSource } from '../run/model';
import type { AnswerOf, ArgumentsOf, Service } from './services';
import type { Answer, Question } from './worker';
import LanguageWorker from './worker?worker';

/** What the client needs of the workspace. */
interface Workspace {
  readonly grammarEditor: { readonly text: string };
  get(): { project: Omit<GrammarSource, 'grammar'> };
}

/** Asks the worker one question at a time, so that those which an edit has overtaken cost nothing. */
export class LanguageClient {
  private worker?: Worker;
  private sent?: GrammarSource;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly workspace: Workspace) {}

  /** It is about the text in the editor. There is no answer if that text changes meanwhile. */
  ask<S extends Service>(service: S, ...args: ArgumentsOf<S>): Promise<AnswerOf<S> | undefined> {
    const editor = this.workspace.grammarEditor;
    const { text } = editor;
    return this.enqueue(service, args, () => text === editor.text);
  }

  /** For an answer that is of use even after more has been typed. */
  askAnyway<S extends Service>(service: S, ...args: ArgumentsOf<S>): Promise<AnswerOf<S> | undefined> {
    return this.enqueue(service, args, () => true);
  }

  private enqueue<S extends Service>(
    service: S,
    args: unknown[],
    isCurrent: () => boolean,
  ): Promise<AnswerOf<S> | undefined> {
    const { workspace } = this;
    const grammar = workspace.grammarEditor.text;
    const answer = this.queue.then(async () => {
      if (!isCurrent()) return undefined;
      const { fileName, settings, files } = workspace.get().project;
      const result = await this.send({ service, args, source: { grammar, fileName, settings, files } });
      return isCurrent() ? (result as AnswerOf<S>) : undefined;
    });
    this.queue = answer.catch(() => undefined);
    return answer;
  }

  private send({ source, ...question }: Required<Question>): Promise<unknown> {
    const worker = (this.worker ??= new LanguageWorker());
    return new Promise((resolve, reject) => {
      worker.onmessage = ({ data }: MessageEvent<Answer>) =>
        'fault' in data ? reject(new Error(data.fault)) : resolve(data.result);
      // It did not load. The next question tries again.
      worker.onerror = () => {
        worker.terminate();
        this.worker = this.sent = undefined;
        resolve(undefined);
      };
      worker.postMessage(isSameSource(source, this.sent) ? question : { ...question, source });
      this.sent = source;
    });
  }
}
