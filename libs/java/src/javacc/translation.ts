import type { EmbeddingContext } from '@jjlab/compiler';
import type { Program } from '../program';
import type { Seam } from '../seam';
import type { Fragments } from './fragments';
import type { ParserClasses } from './parser-classes';

export interface Translation {
  context: EmbeddingContext;
  fragments: Fragments;
  classes: ParserClasses;
  program: Program;
  seam: Seam;
}
