import type { Span } from '@jjlab/grammar';

/** What a grammar defines, and where. It is there for a broken grammar too, as far as that could be read. */
export interface Outline {
  parserName: string;
  language: 'java' | 'typescript';
  jjtree: boolean;
  productions: { name: string; nameSpan: Span; span: Span; hasParameters: boolean }[];
  /** Indexed by kind. EOF has no span. */
  tokens: {
    name: string;
    role: 'TOKEN' | 'SKIP' | 'MORE' | 'SPECIAL_TOKEN';
    literal?: string;
    span?: Span;
  }[];
  /** The lexical states. */
  states: string[];
  /** The first production that reads `<EOF>`, or else the first one. */
  defaultStart?: string;
}
