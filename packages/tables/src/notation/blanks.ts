const MARKERS = new Set(
  String.raw`NA N/A n/a N/a N.A. n.a. NaN nan NAN -nan NaT null NULL <NA> \N ? #N/A #NA #NV
  #DIV/0! #VALUE! #REF! #NUM! #NAME? #NULL!`.split(/\s+/),
);

// Each of these can be a real category, but not a number or a date.
const MARKERS_AMONG_NUMBERS = new Set('none nil na nan null missing - -- --- – — . .. ...'.split(' '));

/** With either decimal mark. A comma before three digits may part thousands, so such a marker is matched as text alone. */
const numberIn = (text: string): number =>
  text.trim() === '' ? Number.NaN : Number(text.replace(/,(?!\d{3}\b)/, '.'));

/** Tells which texts stand for a blank. */
export class Blanks {
  /** Markers such as -999, which mean a blank however they are spelled. */
  readonly numbers: readonly number[];
  readonly #markers: ReadonlySet<string>;

  constructor(readonly chosen?: readonly string[]) {
    this.#markers = chosen ? new Set(chosen.map((marker) => marker.trim())) : MARKERS;
    this.numbers = (chosen ?? []).map(numberIn).filter(Number.isFinite);
  }

  has(text: string): boolean {
    const trimmed = text.trim();
    return (
      trimmed === '' || this.#markers.has(trimmed) || (this.numbers.length > 0 && this.numbers.includes(numberIn(text)))
    );
  }

  /** For a column of numbers or dates, where the usual markers can mean nothing else. */
  amongNumbers(text: string): boolean {
    return this.has(text) || MARKERS.has(text.trim()) || MARKERS_AMONG_NUMBERS.has(text.trim().toLowerCase());
  }
}

const WORLD_REGIONS = new Set(['OC', 'APAC', 'EMEA', 'LATAM', 'MEA', 'ROW']);

/** Whether `NA` stands among codes of countries or continents, as Namibia and North America do. */
export function naIsCode(texts: readonly string[]): boolean {
  const others = [...new Set(texts.map((text) => text.trim()).filter((text) => text !== '' && !MARKERS.has(text)))];
  if (others.length === 0 || !others.every((text) => /^[A-Z]{2}$/.test(text) || WORLD_REGIONS.has(text))) return false;
  const countries = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });
  const places = others.filter((text) => WORLD_REGIONS.has(text) || countries.of(text));
  return others.join() !== 'NO' && places.length >= 0.8 * others.length;
}
