import { useEffect, useRef, useState } from 'preact/hooks';
import { plainWords } from './plain-words.js';

interface Answer<T> {
  readonly value?: T;
  readonly problem?: string;
  /** While a newer answer is on its way, the last one stays. */
  readonly stale: boolean;
}

/** Asks again whenever the inputs change. One question is out at a time, and those overtaken meanwhile are never asked. */
export function useAnswer<T>(ask: () => Promise<T>, inputs: readonly unknown[]): Answer<T> {
  const [answer, setAnswer] = useState<Answer<T>>({ stale: true });
  const turn = useRef<Promise<unknown>>(Promise.resolve());
  useEffect(() => {
    let wanted = true;
    setAnswer((last) => ({ ...last, stale: true }));
    turn.current = turn.current.then(async () => {
      if (!wanted) return;
      const next = await ask().then(
        (value) => ({ value }),
        (error) => ({ problem: plainWords(error) }),
      );
      if (wanted) setAnswer({ ...next, stale: false });
    });
    return () => {
      wanted = false;
    };
  }, inputs);
  return answer;
}
