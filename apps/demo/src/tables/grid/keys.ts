const PAGE = 12;

/** Where a key moves the selection: by lines, and by columns. */
export function moveOf({ key, ctrlKey, metaKey }: KeyboardEvent): readonly [number, number] | undefined {
  const far = ctrlKey || metaKey;
  const step = far ? Infinity : 1;
  const moves: Record<string, [number, number]> = {
    ArrowUp: [-step, 0],
    ArrowDown: [step, 0],
    ArrowLeft: [0, -step],
    ArrowRight: [0, step],
    PageUp: [-PAGE, 0],
    PageDown: [PAGE, 0],
    Home: [far ? -Infinity : 0, -Infinity],
    End: [far ? Infinity : 0, Infinity],
  };
  return moves[key];
}

export type Command = 'edit' | 'type' | 'clear' | 'leave';

const COMMANDS: Record<string, Command> = {
  Enter: 'edit',
  F2: 'edit',
  Delete: 'clear',
  Backspace: 'clear',
  Escape: 'leave',
};

export const commandOf = ({ key, ctrlKey, metaKey }: KeyboardEvent): Command | undefined =>
  /^\S$/u.test(key) && !ctrlKey && !metaKey ? 'type' : COMMANDS[key];
