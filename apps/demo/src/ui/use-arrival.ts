import { useEffect } from 'preact/hooks';

let isFirstScreen = true;

/** Each new screen starts at its top, with the focus on its heading, as a new page would. */
export function useArrival(screen: string): void {
  useEffect(() => {
    const heading = document.querySelector('h1');
    if (heading && !isFirstScreen) {
      heading.tabIndex = -1;
      heading.focus({ preventScroll: true });
      scrollTo(0, 0);
    }
    isFirstScreen = false;
  }, [screen]);
}
