import { describeGap, findGaps, isNeverEntered, percentOf, tally } from '@jjlab/golden';
import type { CoveragePoint, Span } from '@jjlab/model';
import { useEffect, useMemo, type ReactElement } from 'react';
import type { Decoration, TextEditor } from '../editors/text-editor';
import { PlaceButton } from '../ui/place-button';
import { counted, excerpt } from '../views/text';
import type { CoveredText } from './coverage';

const MAX_LISTED = 200;
const MAX_SHADED = 5000;

/** A loop or an option whose text was read is marked at its last character, which leaves its inside to other marks. */
function decorationOf(gap: CoveragePoint): Decoration {
  const isWhole = isNeverEntered(gap);
  const span: Span = { start: isWhole ? gap.start : gap.end - 1, end: gap.end };
  // A hover is Markdown, and a token's label is the user's text.
  const value = excerpt(describeGap(gap), 200).replace(/[!-/:-@[-`{-~]/g, '\\$&');
  return { span, options: { className: isWhole ? 'uncovered' : 'partly-covered', hoverMessage: { value } } };
}

interface Props {
  editor: TextEditor;
  coverage: CoveredText;
  /** The grammar has been edited since. */
  isStale: boolean;
}

/** Shades the grammar for as long as it is shown. Until the cases have run again, the shading moves with the edits. */
export function CoverageBar({ editor, coverage, isStale }: Props): ReactElement {
  const gaps = useMemo(() => findGaps(coverage), [coverage]);
  useEffect(() => {
    if (editor.text === coverage.text)
      editor.decorate('coverage', gaps.slice(0, MAX_SHADED).map(decorationOf));
  }, [editor, coverage, gaps]);
  useEffect(() => () => editor.decorate('coverage', []), [editor]);

  const { lines } = editor;
  const percent = percentOf(tally(coverage));
  return (
    <details className={`case-coverage ${isStale ? 'stale' : ''}`}>
      <summary>
        {percent}% covered, {counted(gaps.length, 'gap')}
      </summary>
      <ul>
        {(isStale ? [] : gaps.slice(0, MAX_LISTED)).map((gap, index) => {
          const start = Math.max(0, Math.min(gap.start, editor.text.length));
          return (
            <li key={index}>
              <PlaceButton
                show={(place) => editor.goTo(lines.offsetAt(place.line, place.column))}
                place={{ line: lines.lineAt(start), column: lines.columnAt(start) }}
              >
                {excerpt(describeGap(gap), 200)}
              </PlaceButton>
            </li>
          );
        })}
        {!isStale && gaps.length > MAX_LISTED && <li>… and {gaps.length - MAX_LISTED} more</li>}
      </ul>
    </details>
  );
}
