export type InTurn = <T>(task: () => T | Promise<T>) => Promise<T>;

/** A queue. Each task starts when the one before it has ended, well or badly. */
export function takingTurns(): InTurn {
  let last: Promise<unknown> = Promise.resolve();
  return (task) => {
    const result = last.then(task);
    last = result.catch(() => undefined);
    return result;
  };
}
