import { type Autoregressive, complete, decodeModel, logProb, type Rows, rowsFrom, sliceRows } from '@oade/core';
import { range } from '@oade/core/internal';
import { orderlessNade } from '@oade/nade';
import { RUNTIME } from '../backend.js';
import weights from './digits.oade?url';
import { type Drawing, UNKNOWN } from './drawing.js';
import { ORDERS, type OrderName } from './orders.js';

const FRAME_MILLISECONDS = 40;

/** A little below 1, which spares the digits some stray pixels. The log-likelihoods are the model's own. */
const TEMPERATURE = 0.8;

export interface Request {
  readonly drawing: Drawing;
  readonly order: OrderName;
  readonly count: number;
  readonly seed: number;
}

export interface Frame {
  readonly drawings: readonly Drawing[];
  /** Of each whole digit, in nats, with its pixels read in the chosen order. They come last. */
  readonly logLikelihoods?: readonly number[];
}

const drawingsOf = (rows: Rows): Drawing[] =>
  range(rows.count).map((row) => Uint8Array.from(sliceRows(rows, row, row + 1).values));

/** The same model, read in one order, which tells `onShow` of each pixel and awaits `beforeStep` between pixels. */
function watched(
  model: Autoregressive,
  order: Int32Array,
  beforeStep: () => Promise<void>,
  onShow?: (pixel: number, values: Float64Array) => void,
): Autoregressive {
  return {
    ...model,
    orders: [order],
    condition(shown) {
      const { predict, show } = model.condition(shown);
      return {
        predict: (pixels) => beforeStep().then(() => predict(pixels)),
        show(pixel, values): void {
          onShow?.(pixel, values);
          show(pixel, values);
        },
      };
    },
  };
}

/** Completes digits, in the worker. */
export class Completer {
  #latest = new AbortController();

  constructor(readonly model: Autoregressive) {}

  static async open(): Promise<Completer> {
    const response = await fetch(weights);
    if (!response.ok) throw new Error('Failed to fetch the weights');
    // A pixel's step is too small to share between threads.
    const runtime = { ...RUNTIME, threads: 1 };
    const { model } = await decodeModel(new Uint8Array(await response.arrayBuffer()), [orderlessNade], runtime);
    if (model.kind !== 'any-order') throw new Error('The digits need one any-order model.');
    return new Completer(model);
  }

  /** Sends frames as the pixels are drawn. A newer request ends this one. */
  async complete({ drawing, order: name, count, seed }: Request, send: (frame: Frame) => void): Promise<void> {
    this.#latest.abort();
    this.#latest = new AbortController();
    const { signal } = this.#latest;
    const order = ORDERS[name](seed);
    const drawings = range(count).map(() => drawing.slice());
    let [sent, isChanged] = [performance.now(), false];

    async function beforeStep(): Promise<void> {
      signal.throwIfAborted();
      if (performance.now() - sent < FRAME_MILLISECONDS) return;
      if (isChanged) send({ drawings });
      isChanged = false;
      await new Promise((resolve) => setTimeout(resolve));
      sent = performance.now();
    }
    function onShow(pixel: number, values: Float64Array): void {
      for (const [k, one] of drawings.entries()) one[pixel] = values[k];
      isChanged = true;
    }

    const evidence = Float64Array.from(drawing, (value) => (value === UNKNOWN ? Number.NaN : value));
    try {
      const { rows } = await complete(
        watched(this.model, order, beforeStep, onShow),
        rowsFrom(drawings.map(() => evidence)),
        { seed, temperature: TEMPERATURE },
      );
      const { values } = await logProb(watched(this.model, order, beforeStep), rows);
      send({ drawings: drawingsOf(rows), logLikelihoods: [...values] });
    } catch (error) {
      if (!signal.aborted) throw error;
    }
  }
}
