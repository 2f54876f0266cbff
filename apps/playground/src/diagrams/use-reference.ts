import { readReference, type Reference } from '@jjlab/diagrams';
import type { GrammarSource } from '@jjlab/project';
import { useEffect, useState } from 'react';

interface Reading {
  source: GrammarSource;
  lookaheads: boolean;
  reference: Reference;
}

function read(source: GrammarSource, lookaheads: boolean, previous?: Reference): Reading {
  return { source, lookaheads, reference: readReference(source, { lookaheads, previous }) };
}

/** The page reads the grammar itself, so a long one waits for a longer pause in typing. */
function pauseMilliseconds({ grammar }: GrammarSource): number {
  return Math.min(60 + grammar.length / 500, 800);
}

/** `isCurrent` says whether the reference's offsets are those of the grammar as it now stands. */
export function useReference(
  source: GrammarSource,
  lookaheads: boolean,
): { reference: Reference; isCurrent: boolean } {
  const [reading, setReading] = useState(() => read(source, lookaheads));
  const isCurrent = reading.source.grammar === source.grammar;
  const isSettled =
    isCurrent && reading.lookaheads === lookaheads && reading.source.settings === source.settings;
  useEffect(() => {
    if (isSettled) return;
    const timer = setTimeout(
      () => setReading(read(source, lookaheads, reading.reference)),
      isCurrent ? 0 : pauseMilliseconds(source),
    );
    return () => clearTimeout(timer);
  }, [source, lookaheads, reading, isCurrent, isSettled]);
  return { reference: reading.reference, isCurrent };
}
