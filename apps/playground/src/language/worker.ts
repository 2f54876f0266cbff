import { GrammarDocument } from '@jjlab/language';
import type { GrammarSource } from '@jjlab/project';
import { type Service, SERVICES } from './services';

export interface Question {
  service: Service;
  args: unknown[];
  /** Left out while it is the same as in the last question. */
  source?: GrammarSource;
}

export type Answer = { result: unknown } | { fault: string };

let document: GrammarDocument | undefined;

self.onmessage = ({ data: { service, args, source } }: MessageEvent<Question>): void => {
  let answer: Answer;
  try {
    if (source) document = new GrammarDocument(source, document);
    answer = { result: Reflect.apply(SERVICES[service], undefined, [document, ...args]) };
  } catch (error) {
    answer = { fault: String(error) };
  }
  self.postMessage(answer);
};
