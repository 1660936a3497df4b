import { useState } from 'preact/hooks';
import { Problem } from '../../ui/controls.js';
import { Icon } from '../../ui/icon.js';
import { Picture } from '../../ui/picture.js';
import { useAnswer } from '../../ui/use-answer.js';
import { images } from '../state/desk.js';
import type { SessionWorker } from '../state/remote.js';
import { show } from '../state/view.js';

const COUNT = 8;

/** A model file that turns out to be of images shows what it draws. */
export function ImagesView({ name, worker }: { name: string; worker: SessionWorker }) {
  const [seed, setSeed] = useState(0);
  const { value, stale, problem } = useAnswer(
    async () => (await worker.service).drawImages(COUNT, seed),
    [worker, seed],
  );

  function close(): void {
    worker.stop();
    images.value = undefined;
    show('start');
  }

  return (
    <main class="page">
      <div class="titlebar">
        <div class="title">
          <h1>{name}</h1>
          <p role="status">
            {stale ? 'A model of images. Drawing from it…' : 'A model of images, and some that it drew.'}
          </p>
        </div>
        <button type="button" disabled={stale} onClick={() => setSeed(seed + 1)}>
          <Icon name="again" /> Draw again
        </button>
        <button type="button" onClick={close}>
          {stale ? 'Cancel' : 'Close'}
        </button>
      </div>
      <Problem>{problem}</Problem>
      <div class="gallery" aria-busy={stale}>
        {value?.map(({ width, height, channels, pixels }, k) => (
          <Picture
            key={k}
            {...{ width, height }}
            label={`Drawn image ${k + 1}`}
            colorOf={(at) => [0, 1, 2].map((c) => pixels[at * channels + (c % channels)])}
          />
        ))}
      </div>
    </main>
  );
}
