import { countMissing, type Diagnostic, type Missing } from '@jjlab/model';
import { strToU8, zipSync } from 'fflate';
import 'monaco-editor/languages/definitions/typescript/register';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { monaco } from '../editors/monaco';
import { GRAMMAR_OPTIONS } from '../editors/options';
import type { FeatureProps } from '../feature';
import { useStore } from '../state/store';
import { StaleBadge } from '../ui/stale-badge';
import { counted } from '../views/text';
import { choices } from './choices';
import { download } from '../files/download';

type Files = Record<string, string>;

interface Generated {
  /** Of the last grammar that gave any. */
  files?: Files;
  diagnostics: Diagnostic[];
  missing: Missing[];
  /** Why the newest grammar gave none. */
  obstacle?: string;
}

const NOTHING: Generated = { diagnostics: [], missing: [] };

function useGenerated({ workspace, state: { compilation } }: FeatureProps): Generated {
  const [generated, setGenerated] = useState(NOTHING);
  // There is no compilation just after another project is opened.
  if (!compilation && generated !== NOTHING) setGenerated(NOTHING);
  useEffect(() => {
    if (!compilation?.runnable) return;
    let isWanted = true;
    const fail = (obstacle: string): void => setGenerated(({ files }) => ({ ...NOTHING, files, obstacle }));
    workspace.session.generatedCode().then(
      ({ files, diagnostics, missing }) => {
        if (!isWanted) return;
        if (Object.keys(files).length > 0) setGenerated({ files, diagnostics, missing });
        else
          fail(diagnostics.find(({ severity }) => severity === 'error')?.message ?? 'No code was generated.');
      },
      (error: Error) => isWanted && fail(error.message),
    );
    return () => void (isWanted = false);
  }, [workspace, compilation]);
  return compilation?.runnable === false ? { ...generated, obstacle: 'The grammar has errors.' } : generated;
}

/** It scrolls to a production's method, and keeps its place when the text changes, so that an edit can be watched. */
function CodeViewer({ text, production }: { text: string; production?: string }): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const viewer = useRef<monaco.editor.IStandaloneCodeEditor>(null);
  useEffect(() => {
    if (!host.current) return;
    const editor = monaco.editor.create(host.current, {
      ...GRAMMAR_OPTIONS,
      ariaLabel: 'Generated code',
      language: 'typescript',
      readOnly: true,
      domReadOnly: true,
      readOnlyMessage: { value: 'This code is generated. Change the grammar instead.' },
      glyphMargin: false,
    });
    viewer.current = editor;
    return () => editor.dispose();
  }, []);
  useEffect(() => {
    const place = viewer.current?.saveViewState() ?? null;
    viewer.current?.setValue(text);
    viewer.current?.restoreViewState(place);
  }, [text]);
  useEffect(() => {
    if (production === undefined) return;
    const lines = viewer.current?.getModel()?.getLinesContent() ?? [];
    const index = lines.findLastIndex((line) => line.startsWith(`  ${production}(`));
    if (index >= 0) viewer.current?.revealLineNearTop(index + 1, monaco.editor.ScrollType.Immediate);
  }, [production]);
  return <div ref={host} className="code-viewer" />;
}

function downloadAll(files: Files): void {
  const entries = Object.entries(files).map(([name, text]) => [name, strToU8(text)] as const);
  const archive = new Uint8Array(zipSync(Object.fromEntries(entries)));
  download(entries[0][0].replace(/\.ts$/, '.zip'), archive);
}

export function CodeView(props: FeatureProps): ReactElement {
  const { files, diagnostics, missing, obstacle } = useGenerated(props);
  const { fileName } = useStore(choices);
  if (!files) {
    const waiting = props.state.halt ? 'The grammar has not been compiled.' : 'Generating…';
    return <p className="empty">{obstacle ?? waiting}</p>;
  }
  const names = Object.keys(files);
  const name = names.find((it) => it === fileName) ?? names[0];
  const { rule, consumer } = props.links ?? {};
  const production = (rule?.type === 'production' ? rule : consumer)?.name;
  const guesses = diagnostics.filter(({ code }) => code === 'assumption').length;
  return (
    <>
      <div className="diagram-tools">
        <select
          aria-label="Generated file"
          value={name}
          onChange={({ target }) => choices.change({ fileName: target.value })}
        >
          {names.map((it) => (
            <option key={it}>{it}</option>
          ))}
        </select>
        <span className="diagram-actions">
          <button type="button" onClick={() => download(name, files[name])}>
            Download file
          </button>
          <button
            type="button"
            title={`${names.join(', ')} as a ZIP archive`}
            onClick={() => downloadAll(files)}
          >
            Download all
          </button>
        </span>
      </div>
      <CodeViewer key={name} text={files[name]} production={name === names[0] ? production : undefined} />
      {obstacle !== undefined && (
        <p className="view-note warning">
          <StaleBadge /> {obstacle} This is the code of an earlier version.
        </p>
      )}
      {obstacle === undefined && guesses + missing.length > 0 && (
        <p className="view-note warning">
          {missing.length > 0 && `This parser lacks ${countMissing(missing)}. `}
          {guesses > 0 && `This parser guesses at ${counted(guesses, 'place')} where code is not available. `}
          The settings can supply the code.
        </p>
      )}
    </>
  );
}
