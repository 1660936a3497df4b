import { signal } from '@preact/signals';
import { plainWords } from '../../ui/plain-words.js';

/** A failure that belongs to no one form. It is shown above the page. */
export const problem = signal<string>();

export function complain(error: unknown): void {
  problem.value = plainWords(error);
}
