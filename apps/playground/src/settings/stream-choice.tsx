import type { Settings } from '@jjlab/model';
import type { ReactElement } from 'react';

type StreamSetting = Exclude<Settings['stream'], string | undefined>;
type StreamType = NonNullable<StreamSetting['type']>;

const TITLES: Record<StreamType, string> = {
  buffered: 'buffered: text',
  string: 'string: text, all at once',
  'unicode-escapes': 'unicode-escapes: \\uXXXX is one character',
  offsets: 'offsets: no lines',
  bytes: 'bytes: reports line ends',
  binary: 'binary: a character for each byte',
};

/** It stands for a class in the list, and is no type's name. */
const OWN_CLASS = 'class';

/** The shortest way to write it. */
function simplest(setting: StreamSetting): Settings['stream'] {
  const { type, ...details } = setting;
  return Object.values(details).some((it) => it !== undefined) ? setting : type;
}

interface Props {
  stream: Settings['stream'];
  onChange: (stream: Settings['stream']) => void;
}

export function StreamChoice({ stream, onChange }: Props): ReactElement {
  const setting = typeof stream === 'string' ? { type: stream } : (stream ?? {});
  function choose(value: string): void {
    const type = (value || undefined) as StreamType | undefined;
    const charset = type === 'bytes' ? setting.charset : undefined;
    onChange(simplest({ ...setting, type, class: undefined, charset }));
  }
  return (
    <>
      <label>
        Stream
        <select
          value={setting.class ? OWN_CLASS : (setting.type ?? '')}
          onChange={({ target }) => choose(target.value)}
        >
          <option value="">as the options say</option>
          {Object.entries(TITLES).map(([type, title]) => (
            <option key={type} value={type}>
              {title}
            </option>
          ))}
          {setting.class && <option value={OWN_CLASS}>the class {setting.class}</option>}
        </select>
      </label>
      <label>
        Tab size
        <select
          value={setting.tabSize ?? 1}
          onChange={({ target: { value } }) =>
            onChange(simplest({ ...setting, tabSize: value === '1' ? undefined : Number(value) }))
          }
        >
          {[...new Set([1, 2, 4, 8, setting.tabSize ?? 1])].map((size) => (
            <option key={size}>{size}</option>
          ))}
        </select>
      </label>
    </>
  );
}
