import { useEffect, useEffectEvent, type RefObject } from 'react';

/** A press that moves less than this is a click. */
const DRAG_PIXELS = 4;
const WHEEL_LINE_PIXELS = 24;

/** In pixels of the screen; a point counts from the element's corner. */
interface Gestures {
  onPan: (x: number, y: number) => void;
  onZoom: (factor: number, x: number, y: number) => void;
}

/** Dragging and the wheel pan. A pinch, or the wheel with Ctrl, zooms. */
export function useGestures(ref: RefObject<HTMLElement | null>, gestures: Gestures): void {
  const pan = useEffectEvent(gestures.onPan);
  const zoom = useEffectEvent(gestures.onZoom);
  useEffect(() => {
    const element = ref.current;
    if (!element) return;
    const listening = new AbortController();
    const options = { signal: listening.signal, passive: false };
    const pointers = new Map<number, { x: number; y: number }>();
    const zoomAt = (factor: number, x: number, y: number): void => {
      const { left, top } = element.getBoundingClientRect();
      zoom(factor, x - left, y - top);
    };

    const handleWheel = (event: WheelEvent): void => {
      event.preventDefault();
      const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : WHEEL_LINE_PIXELS;
      const [x, y] = [event.deltaX * unit, event.deltaY * unit];
      if (event.ctrlKey || event.metaKey)
        zoomAt(2 ** (Math.max(-30, Math.min(-y, 30)) / 100), event.x, event.y);
      else if (event.shiftKey) pan(x + y, 0);
      else pan(x, y);
    };
    const handleMove = ({ pointerId, x, y, buttons }: PointerEvent): void => {
      // A release outside the element goes unseen until the pointer is captured.
      if (buttons === 0) pointers.delete(pointerId);
      const last = pointers.get(pointerId);
      if (!last) return;
      if (!element.hasPointerCapture(pointerId) && Math.hypot(x - last.x, y - last.y) < DRAG_PIXELS) return;
      // With the capture, the click that ends a drag reaches no node.
      element.setPointerCapture(pointerId);
      pointers.set(pointerId, { x, y });
      const other = [...pointers].find(([id]) => id !== pointerId)?.[1];
      if (!other) return pan(last.x - x, last.y - y);
      const before = Math.hypot(last.x - other.x, last.y - other.y);
      if (before > 0) zoomAt(Math.hypot(x - other.x, y - other.y) / before, other.x, other.y);
    };
    const handleDown = ({ pointerId, x, y, button }: PointerEvent): void => {
      if (button === 0) pointers.set(pointerId, { x, y });
    };
    const handleUp = ({ pointerId }: PointerEvent): void => void pointers.delete(pointerId);

    element.addEventListener('wheel', handleWheel, options);
    element.addEventListener('pointerdown', handleDown, options);
    element.addEventListener('pointermove', handleMove, options);
    element.addEventListener('pointerup', handleUp, options);
    element.addEventListener('pointercancel', handleUp, options);
    return () => listening.abort();
  }, [ref]);
}
