import { type Html, html } from '@oade/core/internal';

export const counted = (count: number): string => count.toLocaleString('en-US');

/** A whole percentage, which is 0 or 100 only if the share is. */
export function percent(share: number): string {
  if (share > 0 && share < 0.005) return '<1%';
  return share >= 0.995 && share < 1 - 1e-9 ? '>99%' : `${Math.round(100 * share)}%`;
}

export function threeDigits(value: number): string {
  const size = Math.abs(value);
  const notation = size >= 1e15 || (size > 0 && size < 1e-4) ? 'scientific' : size >= 1e6 ? 'compact' : 'standard';
  return value.toLocaleString('en-US', { maximumSignificantDigits: 3, notation });
}

/** Keeps both ends, as long names often differ only in their last letters. */
export function shortened(text: string, most: number): string {
  const letters = [...text];
  const tail = Math.floor(most / 3);
  return letters.length > most ? [...letters.slice(0, most - tail - 1), '…', ...letters.slice(-tail)].join('') : text;
}

/** A name or cell of the user's, which cannot turn the direction of the text around it. */
export const quoted = (text: string): Html => html`<bdi>${shortened(text, 120)}</bdi>`;
