import {
  blankRows,
  type Completion,
  complete,
  encodeModel,
  type ImageShape,
  InputError,
  type Model,
  type QueryOptions,
  type Rows,
  sliceRows,
} from '@oade/core';
import { range, validate, wholeNumber } from '@oade/core/internal';
import { writeFileAtomically } from '@oade/core/internal/files';
import { type Image, reshapeImage } from '@oade/datasets';
import type { Note } from '@oade/tables';
import type { BackendName } from '@oade/tensor';
import type { Answer } from '../answers/answer.js';
import type { Summary } from '../summary.js';
import type { ExportOptions } from '../table-onnx.js';
import { type ImageLikelihood, imageLikelihood, isCostlyByCell } from './likelihood.js';
import { type PixelCoding, pixelCoding } from './pixels.js';

export interface DrawOptions extends QueryOptions {
  /** Below 1, images are more typical and less varied. */
  readonly temperature?: number;
  /** Draws the pixels in this many groups: fewer is quicker and rougher. By default 128 for SFARM, else one at a time. */
  readonly steps?: number;
}

export interface ImageAnswer extends Answer {
  readonly images: readonly Image[];
}

export interface ImageScores extends ImageLikelihood, Answer {
  /** −log₂ p for each value of each pixel. */
  readonly bitsPerDimension: Float64Array;
}

const DEFAULT_STEPS = 128;
const MOST_CELLS = 2 ** 26;

const sizeOf = ({ width, height }: ImageShape): string => `${width}×${height}`;

/** The joint distribution of the pixels of images of one size. Made by `fitImages` or `loadImageModel`. */
export class ImageModel {
  readonly kind = 'images';
  readonly summary: Summary;
  readonly shape: ImageShape;
  /** Whether each value is black or white, and not one of 256. */
  readonly binary: boolean;
  /** The back end that it runs on. */
  readonly backend: BackendName;
  readonly #model: Model;
  readonly #coding: PixelCoding;

  /** @internal */
  constructor(model: Model, summary: Summary, backend: BackendName) {
    this.#model = model;
    this.#coding = pixelCoding(model.schema);
    this.summary = summary;
    this.shape = this.#coding.shape;
    this.binary = this.#coding.binary;
    this.backend = backend;
  }

  /** @internal */
  static modelOf(model: ImageModel): Model {
    return model.#model;
  }

  /** New images. */
  async sample(count: number, options: DrawOptions = {}): Promise<ImageAnswer> {
    return { ...(await this.#draw(this.#blanks(count), options)), notes: [] };
  }

  /** `count` (1 by default) versions of an image, each drawn anew where the mask is white and kept where it is black. */
  async inpaint(
    image: Image,
    mask: Image,
    options: DrawOptions & { readonly count?: number } = {},
  ): Promise<ImageAnswer> {
    const { channels } = this.shape;
    const given = reshapeImage(image, this.shape);
    const { pixels: shade } = reshapeImage(mask, { ...this.shape, channels: 1 });
    if (mask.width * image.height !== mask.height * image.width) {
      throw new InputError(`The mask is ${sizeOf(mask)}, which does not cover an image of ${sizeOf(image)}.`);
    }
    const isHidden = (cell: number): boolean => shade[Math.floor(cell / channels)] >= 128;
    const cells = this.#coding.encode(given).map((value, cell) => (isHidden(cell) ? Number.NaN : value));
    if (!cells.includes(Number.NaN)) throw new InputError('The mask hides nothing. Make it white where to paint.');
    const rows = this.#blanks(options.count ?? 1);
    for (let row = 0; row < rows.count; row++) rows.values.set(cells, row * rows.width);
    const { images, ...accuracy } = await this.#draw(rows, options);
    const painted = images.map(({ pixels }) => ({
      ...given,
      pixels: pixels.map((value, cell) => (isHidden(cell) ? value : given.pixels[cell])),
    }));
    return { images: painted, notes: this.#sizeNotes([image]), ...accuracy };
  }

  /** The log-probability of each image, or for SFARM an estimate of a lower bound on it. */
  async logProb(
    images: readonly Image[],
    options: Pick<QueryOptions, 'seed' | 'signal' | 'onProgress'> = {},
  ): Promise<ImageScores> {
    if (!Array.isArray(images)) throw new InputError('Expected a list of images.');
    const rows = this.#blanks(images.length);
    for (const [row, image] of images.entries()) rows.values.set(this.#coding.encode(image), row * rows.width);
    const scores = await imageLikelihood(this.#model, rows, options);
    const bitsPerDimension = scores.values.map((nats) => -nats / Math.LN2 / rows.width);
    return { ...scores, bitsPerDimension, notes: this.#sizeNotes(images) };
  }

  /** The contents of a model file. */
  toBytes(): Uint8Array {
    return encodeModel(this.#model, { summary: this.summary });
  }

  /** The contents of an ONNX file that gives each image's log-probability on any ONNX runtime. It is never a bound. */
  async toOnnx({ fill }: ExportOptions = {}): Promise<Uint8Array> {
    return (await import('@oade/onnx')).toOnnx(this.#model, { fill });
  }

  /** Writes a model file. An existing file is replaced only by a complete new one. */
  async save(path: string): Promise<void> {
    await writeFileAtomically(path, this.toBytes());
  }

  #blanks(count: number): Rows {
    const width = this.#model.schema.variables.length;
    return blankRows(validate('The number of images', wholeNumber(0, Math.ceil(MOST_CELLS / width)), count), width);
  }

  #sizeNotes(images: readonly Image[]): Note[] {
    const own = sizeOf(this.shape);
    const others = [...new Set(images.map(sizeOf))].filter((size) => size !== own);
    return others.map((size) => ({
      level: 'note',
      message: `An image of ${size} is cropped and scaled to the model's ${own}.`,
    }));
  }

  async #complete(rows: Rows, options: DrawOptions): Promise<Completion> {
    const { seed, temperature, particles, steps = isCostlyByCell(this.#model) ? DEFAULT_STEPS : undefined } = options;
    const { signal, onProgress } = options;
    if (steps === undefined) return complete(this.#model, rows, { seed, temperature, particles, signal, onProgress });
    return (await import('@oade/sfarm')).sampleInSteps(this.#model, rows, {
      steps,
      seed,
      temperature,
      signal,
      onProgress,
    });
  }

  async #draw(blanks: Rows, options: DrawOptions): Promise<Omit<ImageAnswer, 'notes'>> {
    const { rows, ...accuracy } = await this.#complete(blanks, options);
    const images = range(rows.count).map((row) => this.#coding.decode(sliceRows(rows, row, row + 1).values));
    return { images, ...accuracy };
  }
}
