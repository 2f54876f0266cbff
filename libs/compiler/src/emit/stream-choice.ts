import type { StreamSetting, StreamType } from '@jjlab/model';
import type { EmbeddingContext } from '../action-language';
import { asciiString } from '../tokens/token-table';

/** A stream without an `input` reads text. */
const STREAMS: Readonly<Record<StreamType, { name: string; input?: string }>> = {
  buffered: { name: 'SimpleCharStream' },
  string: { name: 'StringCharStream' },
  'unicode-escapes': { name: 'JavaCharStream' },
  offsets: { name: 'OffsetCharStream' },
  bytes: { name: 'ByteCharStream', input: 'string | Uint8Array | jj.ByteReader' },
  binary: { name: 'BinaryCharStream', input: 'string | Uint8Array | jj.ByteFile' },
};

/** The stream that a token manager makes for input that is not a stream already. */
export interface StreamChoice {
  type: StreamType;
  /** A class of the grammar's own, which takes the place of `type`. */
  ownClass?: string;
  /** The runtime's class for `type`, as generated code names it. */
  runtimeClass: string;
  /** The TypeScript type of what that class reads. */
  input: string;
  readsText: boolean;
  /** The code of its options, if there are any. */
  options?: string;
}

export function streamChoiceOf({ host, checked }: EmbeddingContext): StreamChoice {
  const setting: StreamSetting =
    typeof host.stream === 'string' ? { type: host.stream } : (host.stream ?? {});
  // A stream of the user's own takes the place of the one that decodes escapes.
  const decodes = checked.options.JAVA_UNICODE_ESCAPE && !checked.options.USER_CHAR_STREAM;
  const type = setting.type ?? (decodes ? 'unicode-escapes' : 'buffered');
  const options = (['line', 'column', 'tabSize', 'bufferSize', 'charset'] as const).flatMap((key) => {
    const value = setting[key];
    return value === undefined ? [] : `${key}: ${typeof value === 'string' ? asciiString(value) : value}`;
  });
  return {
    type,
    ownClass: setting.class,
    runtimeClass: `jj.${STREAMS[type].name}`,
    input: STREAMS[type].input ?? 'string | jj.Provider',
    readsText: STREAMS[type].input === undefined,
    options: options.length > 0 ? `{ ${options.join(', ')} }` : undefined,
  };
}
