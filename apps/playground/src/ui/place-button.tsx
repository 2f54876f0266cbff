import type { Place } from '@jjlab/model';
import type { ReactElement, ReactNode } from 'react';

interface Props {
  show: (place: Place) => void;
  place: Place;
  children: ReactNode;
}

/** A message about a place. A click puts the caret there. */
export function PlaceButton({ show, place, children }: Props): ReactElement {
  const { file, line, column } = place;
  return (
    <button type="button" className="place-button" onClick={() => show(place)}>
      {children}{' '}
      <span className="place">
        {file !== undefined && `${file.replace(/^.*\//, '')}:`}
        {line}:{column}
      </span>
    </button>
  );
}
