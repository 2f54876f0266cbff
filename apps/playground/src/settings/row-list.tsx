import { useId, type ReactElement } from 'react';
import type { Workspace } from '../state/workspace';
import { Icon } from '../ui/icon';
import { faultsOf, isJava, readValue, type Row, type Section } from './draft';

interface Wording {
  title: string;
  noun: string;
  hint: string;
  /** Placeholders. */
  name: string;
  value: string;
}

const WORDING: Record<Section, Wording> = {
  arguments: {
    title: 'Arguments',
    noun: 'argument',
    hint: 'Passed to the start production.',
    name: '',
    value: 'true, 42, "text"',
  },
  fields: {
    title: 'Fields',
    noun: 'field',
    hint: 'Assigned in order, before the parse.',
    name: 'token_source.strict',
    value: 'true, 42, "text"',
  },
  answers: {
    title: 'Answers',
    noun: 'answer',
    hint: 'Used in place of a Java call or name.',
    name: 'table.isTypeName',
    value: 'true or false',
  },
  options: {
    title: 'Options',
    noun: 'option',
    hint: "They override the grammar's own.",
    name: 'LOOKAHEAD',
    value: '2',
  },
};

const NOT_JAVA = 'In a TypeScript grammar a value is a number, a "string", true, false or null.';

export function Faults({ id, messages }: { id?: string; messages: string[] }): ReactElement {
  return (
    <div id={id} className="faults">
      {messages.map((message, index) => (
        <p key={index}>
          <Icon name="error" /> {message}
        </p>
      ))}
    </div>
  );
}

interface Props {
  workspace: Workspace;
  section: Section;
  rows: Row[];
  allowsJava: boolean;
  /** The row that takes the focus as it appears. */
  focused: number | undefined;
  /** What the compiler said of a row, or without a key of the whole section. */
  problemsOf: (key?: string | number) => string[];
}

export function RowList({ workspace, section, rows, allowsJava, focused, problemsOf }: Props): ReactElement {
  const id = useId();
  const { title, noun, hint, ...examples } = WORDING[section];
  const faults = faultsOf(section, rows);
  const isNamed = section !== 'arguments';

  function messagesOf({ name, value }: Row, index: number): string[] {
    if (name === '' && value === '' && index === rows.length - 1) return [];
    const fault = faults[index];
    if (fault) return [fault];
    if (!allowsJava && section !== 'options' && isJava(readValue(value))) return [NOT_JAVA];
    return problemsOf(isNamed ? name.trim() : index);
  }

  function renderRow(row: Row, index: number): ReactElement {
    const messages = messagesOf(row, index);
    const label = `${noun} ${index + 1}`;
    const firstToFill = isNamed && row.name === '' ? 'name' : 'value';
    const isIncomplete = row[firstToFill].trim() === '';
    const input = (part: keyof Row): ReactElement => (
      <input
        type="text"
        aria-label={`${part === 'name' ? 'Name' : 'Value'} of ${label}`}
        aria-invalid={messages.length > 0 && (!isIncomplete || part === firstToFill)}
        aria-describedby={`${id}-${index}`}
        autoFocus={index === focused && part === firstToFill}
        autoCapitalize="off"
        autoComplete="off"
        spellCheck={false}
        placeholder={examples[part]}
        value={row[part]}
        onChange={({ target }) =>
          workspace.editRows(
            section,
            rows.map((it) => (it === row ? { ...row, [part]: target.value } : it)),
          )
        }
      />
    );
    return (
      <li key={index}>
        <div className="setting-row">
          {isNamed && input('name')}
          <span className="muted">{isNamed ? '=' : `${index + 1}.`}</span>
          {input('value')}
          <button
            type="button"
            className="icon-button"
            aria-label={`Remove ${label}`}
            title="Remove"
            onClick={() =>
              workspace.editRows(
                section,
                rows.filter((it) => it !== row),
              )
            }
          >
            <Icon name="close" />
          </button>
        </div>
        <Faults id={`${id}-${index}`} messages={messages} />
      </li>
    );
  }

  return (
    <div className="setting-group" role="group" aria-label={title}>
      <div className="setting-head">
        <h3>{title}</h3>
        <span className="facts">{hint}</span>
        <button
          type="button"
          className="button"
          aria-label={`Add ${noun}`}
          onClick={() => workspace.addRow(section)}
        >
          <Icon name="add" /> Add
        </button>
      </div>
      <ul>{rows.map(renderRow)}</ul>
      <Faults messages={problemsOf()} />
    </div>
  );
}
