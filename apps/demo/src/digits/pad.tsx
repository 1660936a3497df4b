import { useRef, useState } from 'preact/hooks';
import { Digit } from './digit.js';
import { INK, type Point, SIDE, stroke, withMargins } from './drawing.js';
import { completeDrawing, drawing } from './state.js';

const STEPS: Record<string, Point> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  ' ': [0, 0],
};

const inside = (value: number): number => Math.max(0.5, Math.min(SIDE - 0.5, value));

/** The drawing, under a pointer or the keyboard. `brush` is what a stroke lays down. */
export function Pad({ brush }: { brush: number }) {
  const path = useRef<Point[]>([]);
  const [cursor, setCursor] = useState<Point>([SIDE / 2 + 0.5, SIDE / 2 + 0.5]);

  function paint(to: Point): void {
    drawing.value = stroke(drawing.value, path.current.at(-1) ?? to, to, brush);
    path.current.push(to);
  }

  function lift(): void {
    if (path.current.length === 0) return;
    if (brush === INK) drawing.value = withMargins(drawing.value, path.current);
    path.current = [];
    completeDrawing();
  }

  function onPointer(event: PointerEvent): void {
    const pad = event.currentTarget as HTMLElement;
    if (event.type === 'pointerdown' && event.button === 0) pad.setPointerCapture(event.pointerId);
    else if (!pad.hasPointerCapture(event.pointerId)) return;
    const { left, top, width } = pad.getBoundingClientRect();
    paint([((event.clientX - left) * SIDE) / width, ((event.clientY - top) * SIDE) / width]);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    const to: Point = [inside(cursor[0] + step[0]), inside(cursor[1] + step[1])];
    setCursor(to);
    if (event.shiftKey || event.key === ' ') paint(to);
  }

  return (
    <div
      class="pad"
      role="application"
      aria-label="Drawing pad. The arrow keys move; Space, or Shift with an arrow, uses the brush."
      // biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes the keys itself.
      tabIndex={0}
      onPointerDown={onPointer}
      onPointerMove={onPointer}
      onPointerUp={lift}
      onPointerCancel={lift}
      onKeyDown={onKeyDown}
      onKeyUp={lift}
    >
      <Digit label="Your drawing" drawing={drawing.value} />
      <i style={{ left: `${(100 * cursor[0]) / SIDE}%`, top: `${(100 * cursor[1]) / SIDE}%` }} />
      <small>Arrows move. Hold Shift to use the brush.</small>
    </div>
  );
}
