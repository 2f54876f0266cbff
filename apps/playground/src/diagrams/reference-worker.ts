// Reads grammars away from the page, where a long one would hold up the typing. None of their code runs.
import { readReference, type Reference } from '@jjlab/diagrams';
import type { GrammarSource } from '@jjlab/project';

export interface Question {
  source: GrammarSource;
  lookaheads: boolean;
}

let previous: Reference | undefined;

self.onmessage = ({ data: { source, lookaheads } }: MessageEvent<Question>): void => {
  previous = readReference(source, { lookaheads, previous });
  self.postMessage(previous);
};
