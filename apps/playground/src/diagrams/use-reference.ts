import type { Reference } from '@jjlab/diagrams';
import type { GrammarSource } from '@jjlab/model';
import { Supervisor, webWorker } from '@jjlab/supervisor';
import { useEffect } from 'react';
import { Store, useStore } from '../state/store';
import ReferenceWorker from './reference-worker?worker';
import type { Question } from './reference-worker';

const PAUSE_MILLISECONDS = 80;
const LIMIT_SECONDS = 120;

interface State {
  /** The text that the reference was read from. */
  grammar?: string;
  reference?: Reference;
  failure?: string;
}

/** Asks the worker one question at a time. Of those that come meanwhile, only the last counts. */
class Reader extends Store<State> {
  private readonly worker = new Supervisor<Question>(webWorker(() => new ReferenceWorker()));
  private wanted?: Question;
  private isBusy = false;

  read(question: Question): void {
    this.wanted = question;
    if (this.isBusy) return;
    this.isBusy = true;
    const finish = (state: State): void => {
      this.isBusy = false;
      this.set(state);
      if (this.wanted && this.wanted !== question) this.read(this.wanted);
    };
    this.worker.run(question, { seconds: LIMIT_SECONDS }).then(
      (reference) =>
        finish({ grammar: question.source.grammar, reference: reference as Reference, failure: undefined }),
      ({ message }: Error) =>
        finish({
          grammar: undefined,
          reference: undefined,
          failure: `The grammar could not be read: ${message}`,
        }),
    );
  }
}

const reader = new Reader({});

/** `isCurrent` says whether the reference's offsets are those of the grammar as it now stands. */
export function useReference(
  { grammar, settings }: GrammarSource,
  lookaheads: boolean,
): Omit<State, 'grammar'> & { isCurrent: boolean } {
  const { grammar: read, ...state } = useStore(reader);
  useEffect(() => {
    const timer = setTimeout(
      () => reader.read({ source: { grammar, settings }, lookaheads }),
      PAUSE_MILLISECONDS,
    );
    return () => clearTimeout(timer);
  }, [grammar, settings, lookaheads]);
  return { ...state, isCurrent: read === grammar };
}
