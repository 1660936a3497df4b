import type { ComponentChildren } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { Icon } from '../../ui/icon.js';
import { openFile } from '../state/desk.js';
import { problem } from '../state/problem.js';

export function OpenButton({ look, children }: { look?: string; children: ComponentChildren }) {
  const input = useRef<HTMLInputElement>(null);
  function onChange(): void {
    const picker = input.current as HTMLInputElement;
    const file = picker.files?.[0];
    // Otherwise choosing the same file again would not be a change.
    picker.value = '';
    if (file) openFile(file);
  }
  return (
    <>
      <button type="button" class={look} onClick={() => input.current?.click()}>
        <Icon name="open" /> {children}
      </button>
      <input ref={input} type="file" hidden onChange={onChange} />
    </>
  );
}

/** Takes a file that is dropped anywhere in the window. */
export function DropAnywhere() {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    function onDrag(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
      if (event.type !== 'drop') return;
      location.hash = 'tables';
      const { files } = event.dataTransfer;
      if (files.length === 1) openFile(files[0]);
      else problem.value = 'Drop one file at a time.';
    }
    const removed = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) addEventListener(type, onDrag, removed);
    return () => removed.abort();
  }, []);
  return isOver ? <div class="drop-cover">Drop a table or a model</div> : null;
}
