import { signal } from '@preact/signals';

export type View = 'start' | 'setup' | 'work' | 'images';

export const view = signal<View>('start');

/** Each screen is a step in the browser's history, so Back leads to the one before and not away from the work. */
export function show(next: View): void {
  if (history.state?.view !== next) history.pushState({ view: next }, '');
  view.value = next;
}

history.replaceState({ view: 'start' }, '');
addEventListener('popstate', ({ state }) => {
  if (state?.view) view.value = state.view;
});
