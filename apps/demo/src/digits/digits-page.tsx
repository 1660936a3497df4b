import { useEffect, useState } from 'preact/hooks';
import { Problem, Segments, Select } from '../ui/controls.js';
import { signed } from '../ui/format.js';
import { Icon } from '../ui/icon.js';
import { useArrival } from '../ui/use-arrival.js';
import { Digit } from './digit.js';
import { type Drawing, digitOf, filledWith, hideHalf, INK, PAPER, STROKES, UNKNOWN } from './drawing.js';
import type { OrderName } from './orders.js';
import { Pad } from './pad.js';
import { COMPLETIONS, completeDrawing, drawing, isBusy, order, problem, shown } from './state.js';

const BRUSHES = { ink: INK, unknown: UNKNOWN, paper: PAPER };
const BRUSH_NAMES = [
  ['ink', 'Draw'],
  ['unknown', 'Erase'],
  ['paper', 'Keep empty'],
] as const;
const HALVES = ['top', 'bottom', 'left', 'right'] as const;
const ORDER_NAMES: readonly (readonly [OrderName, string])[] = [
  ['random', 'In random order'],
  ['down', 'Top to bottom'],
  ['up', 'Bottom to top'],
  ['across', 'Left to right'],
  ['outwards', 'From the centre out'],
];

function replace(next: Drawing): void {
  drawing.value = next;
  completeDrawing();
}

function setOrder(name: OrderName): void {
  order.value = name;
  completeDrawing();
}

function Easel() {
  const [brush, setBrush] = useState<keyof typeof BRUSHES>('ink');
  return (
    <section class="card stack padded">
      <header class="spread">
        <Segments label="Brush" value={brush} options={BRUSH_NAMES} onChange={setBrush} />
        <button type="button" onClick={() => replace(filledWith(UNKNOWN))}>
          Clear
        </button>
      </header>
      <Pad brush={BRUSHES[brush]} />
    </section>
  );
}

function Presets() {
  return (
    <section class="card stack padded">
      <div class="presets">
        <span>Start from</span>
        {Object.keys(STROKES).map((name) => (
          <button key={name} type="button" onClick={() => replace(digitOf(name))}>
            {name}
          </button>
        ))}
      </div>
      <div class="presets">
        <span>Erase half</span>
        {HALVES.map((half) => (
          <button key={half} type="button" onClick={() => replace(hideHalf(drawing.value, half))}>
            {half}
          </button>
        ))}
      </div>
    </section>
  );
}

function Completions() {
  const frame = shown.value;
  const given = frame?.given ?? drawing.value;
  return (
    <section class="card stack padded completions" aria-label="Completions">
      <header class="spread">
        <Select label="Order of pixels" value={order.value} options={ORDER_NAMES} onChange={setOrder} />
        <button type="button" class="primary" onClick={completeDrawing}>
          <Icon name="again" /> Complete again
        </button>
      </header>
      <Problem>{problem.value}</Problem>
      <div class="gallery" data-busy={isBusy.value}>
        {Array.from({ length: COMPLETIONS }, (_, k) => (
          <figure key={k}>
            <Digit label={`Completion ${k + 1}`} drawing={frame?.drawings[k] ?? given} given={given} />
            <figcaption>{frame?.logLikelihoods && !isBusy.value ? signed(frame.logLikelihoods[k], 1) : '…'}</figcaption>
          </figure>
        ))}
      </div>
      <p class="hint" role="status">
        {!frame && isBusy.value && 'Loading the model…'}
        {frame && !given.includes(UNKNOWN) && 'Nothing is left to complete: erase part of the digit. '}
        {frame && 'Under each digit is its log-likelihood in this order, in nats. Nearer zero is more typical.'}
      </p>
    </section>
  );
}

export function DigitsPage() {
  useArrival('digits');
  useEffect(() => {
    if (!shown.peek()) completeDrawing();
  }, []);
  return (
    <main class="page digits">
      <h1>Start a digit. The model finishes it.</h1>
      <p class="lede">
        Draw or erase any part. The hatched pixels are unknown, and one network draws them one by one, in any order you
        choose.
      </p>
      <div class="easel">
        <Easel />
        <Completions />
        <Presets />
      </div>
      <footer class="hint">
        An orderless NADE, trained on binarized MNIST (LeCun, Cortes and Burges; binarized by Salakhutdinov and Murray).
      </footer>
    </main>
  );
}
