import type { Dialect, Settings } from '@jjlab/model';
import { type ReactElement, useState } from 'react';

const DIALECTS: Record<Dialect, string> = {
  'javacc-7': 'JavaCC 7',
  'javacc-8': 'JavaCC 8',
  'parser-generator-cc': 'ParserGeneratorCC',
};

interface Props {
  settings: Settings;
  onChange: (change: Settings) => void;
}

/** The ways in that take the place of a start production, and the generator that the grammar is written for. */
export function ProgramChoices({ settings, onChange }: Props): ReactElement {
  const { entry, main, inputFile, dialect } = settings;
  return (
    <div className="setting-choices">
      <TextChoice title="Entry expression" value={entry} onChange={(text) => onChange({ entry: text })} />
      <TextChoice
        title="Class with main"
        value={main}
        pattern="[\p{L}\p{N}_$.]+"
        onChange={(text) => onChange({ main: text })}
      />
      {(main ?? inputFile) !== undefined && (
        <TextChoice
          title="File that main reads"
          value={inputFile}
          onChange={(text) => onChange({ inputFile: text })}
        />
      )}
      <label>
        Written for
        <select
          value={dialect ?? ''}
          onChange={({ target }) => onChange({ dialect: (target.value || undefined) as Dialect | undefined })}
        >
          <option value="">what its options tell</option>
          {Object.entries(DIALECTS).map(([name, title]) => (
            <option key={name} value={name}>
              {title}
            </option>
          ))}
        </select>
      </label>
    </div>
  );
}

interface TextProps {
  title: string;
  value: string | undefined;
  /** Text that does not fit stays in sight, and out of the settings. */
  pattern?: string;
  onChange: (text: string | undefined) => void;
}

function TextChoice({ title, value, pattern, onChange }: TextProps): ReactElement {
  const [typed, setTyped] = useState<{ text: string; value: string | undefined }>();
  const isUnfit = typed !== undefined && typed.value === value && typed.text !== (value ?? '');
  return (
    <label>
      {title}
      <input
        type="text"
        spellCheck={false}
        pattern={pattern}
        aria-invalid={isUnfit}
        value={isUnfit ? typed.text : (value ?? '')}
        onChange={({ target }) => {
          const fitting = (target.validity.valid && target.value) || undefined;
          setTyped({ text: target.value, value: fitting });
          onChange(fitting);
        }}
      />
    </label>
  );
}
