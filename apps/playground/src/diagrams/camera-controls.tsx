import type { ReactElement } from 'react';
import { MARGIN, ZOOM_STEP, type Frame } from './camera';
import type { TreeShape } from './tree-shape';

const SLIDER_STEPS = 1000;

interface Props {
  shape: TreeShape;
  frame: Frame;
  onZoom: (factor: number) => void;
  onFit: () => void;
  onSlide: (left: number) => void;
}

/** The slider stands in for a scroll bar, since a tree can be wider than a browser can scroll. */
export function CameraControls({ shape, frame, onZoom, onFit, onSlide }: Props): ReactElement {
  const travel = Math.floor(shape.width + 2 * MARGIN - (frame.right - frame.left));
  return (
    <div className="diagram-tools camera-controls">
      {travel > 0 && (
        <input
          type="range"
          aria-label="Position in the tree"
          max={SLIDER_STEPS}
          value={Math.round(((frame.left + MARGIN) / travel) * SLIDER_STEPS)}
          onChange={({ target }) => onSlide((target.valueAsNumber / SLIDER_STEPS) * travel - MARGIN)}
        />
      )}
      <button type="button" aria-label="Zoom out" onClick={() => onZoom(1 / ZOOM_STEP)}>
        −
      </button>
      <button type="button" title="Zoom to 100%" onClick={() => onZoom(1 / frame.scale)}>
        {Math.round(frame.scale * 100)}%
      </button>
      <button type="button" aria-label="Zoom in" onClick={() => onZoom(ZOOM_STEP)}>
        +
      </button>
      <button type="button" onClick={onFit}>
        Fit
      </button>
    </div>
  );
}
