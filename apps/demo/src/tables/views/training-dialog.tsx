import { useState } from 'preact/hooks';
import { whole } from '../../ui/format.js';
import { cancel, type Pending } from '../state/desk.js';
import { LearningCurve } from './learning-curve.js';
import { Modal } from './modal.js';

export function TrainingDialog({ label, worker, family, history = [] }: Pending) {
  const [isFinishing, setFinishing] = useState(false);
  const latest = history.at(-1);
  const isEnding = isFinishing || latest?.fraction === 1;

  async function finishNow(): Promise<void> {
    setFinishing(true);
    await (await worker.service).finishNow();
  }

  return (
    <Modal title={label} onCancel={cancel}>
      {/* The trees' loss covers only the columns done so far, so it makes no curve. */}
      {family !== 'orderless-nade' ? (
        <p class="hint growing">
          Growing trees for each column in turn.{family === 'auto' && ' A network joins them if it helps.'}
        </p>
      ) : (
        <LearningCurve history={history} />
      )}
      <progress aria-label="Training" value={latest?.fraction} />
      <p class="hint">
        {!latest && 'Getting ready…'}
        {latest && (isEnding ? 'Scoring the model…' : `Step ${whole(latest.step)} · ${Math.round(latest.seconds)} s`)}
      </p>
      <div class="buttons">
        <button type="button" onClick={cancel}>
          Cancel
        </button>
        <button type="button" disabled={!latest || isEnding} onClick={finishNow}>
          Use it as it is
        </button>
      </div>
    </Modal>
  );
}
