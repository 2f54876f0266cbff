import { type EmbeddingContext, streamChoiceOf } from '@jjlab/compiler';
import { isProgram } from './launch-setting';

/** Ours under a name that no project has. */
const SPARE = 'RuntimeCharStream';

/** Those that some version of JavaCC writes. */
export const STREAM_NAMES = /^((Simple|Java|Abstract|Runtime)|(ASCII_|UCode_)(UCodeESC_)?)CharStream$/;

/** The part that each class plays in reading a grammar's input, by simple names. */
export interface StreamClasses {
  /** What JavaCC's constructors make of a Reader. */
  made: string;
  /** The types of `input_stream`, and of what a token manager takes. */
  field: string;
  given: string;
  /** Ours, in which Java sees a stream that the host has made. */
  wrapper: string;
  /** The user's class through which the host's text must be read. */
  own?: string;
}

/** Whether the user's class of that name is passed over, since the host decides how the input is read. */
export function isOverruled(context: EmbeddingContext, name: string): boolean {
  if (isProgram(context) || streamChoiceOf(context).ownClass !== undefined) return false;
  return name === 'CharStream' || (STREAM_NAMES.test(name) && context.host.stream !== undefined);
}

export function streamClassesOf(
  context: EmbeddingContext,
  isUsers: (name: string) => boolean,
): StreamClasses {
  const { JAVA_UNICODE_ESCAPE, USER_CHAR_STREAM } = context.checked.options;
  const { ownClass } = streamChoiceOf(context);
  const made = JAVA_UNICODE_ESCAPE && !USER_CHAR_STREAM ? 'JavaCharStream' : 'SimpleCharStream';
  const isEdited = isUsers(made);
  const wrapper = isEdited ? SPARE : made;
  if (isEdited && !USER_CHAR_STREAM)
    return { made, field: made, given: made, wrapper, own: ownClass ?? made };
  const isAny = ownClass !== undefined || (USER_CHAR_STREAM && isProgram(context));
  return { made, field: isAny ? 'CharStream' : wrapper, given: 'CharStream', wrapper, own: ownClass };
}
