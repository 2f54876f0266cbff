// Reads grammars away from the page, where a long one would hold up the typing. None of their code runs.
import { readReference, type Reference } from '@jjlab/diagrams';
import type { GrammarSource } from '@jjlab/model';
import { serve } from '@jjlab/supervisor';

export interface Question {
  source: GrammarSource;
  lookaheads: boolean;
}

let previous: Reference | undefined;

const take = serve(
  ({ source, lookaheads }: Question) => (previous = readReference(source, { lookaheads, previous })),
  (reply) => self.postMessage(reply),
);
self.onmessage = ({ data }: MessageEvent<Question>) => take(data);
