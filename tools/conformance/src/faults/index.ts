import { FAULTS_IN_PRODUCTIONS, RESCAN } from './in-productions';
import { FAULTS_IN_TOKENS } from './in-tokens';
import type { KnownFault } from './known-fault';

export type { KnownFault };

/** In the order in which they are tried: in each part, those that keep a parser from being made come first. */
export const KNOWN_FAULTS: readonly KnownFault[] = [...FAULTS_IN_PRODUCTIONS, ...FAULTS_IN_TOKENS, RESCAN];
