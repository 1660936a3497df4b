import { Busy, Problem } from '../../ui/controls.js';
import { useArrival } from '../../ui/use-arrival.js';
import { cancel, images, pending, setup, work } from '../state/desk.js';
import { problem } from '../state/problem.js';
import { view } from '../state/view.js';
import { ConsentDialog } from './consent-dialog.js';
import { ImagesView } from './images-view.js';
import { SetupView } from './setup-view.js';
import { StartView } from './start-view.js';
import { TrainingDialog } from './training-dialog.js';
import { WorkView } from './work-view.js';

function CurrentView() {
  useArrival(`${view.value} ${work.value?.id}`);
  if (view.value === 'setup' && setup.value) return <SetupView setup={setup.value} />;
  if (view.value === 'work' && work.value) return <WorkView key={work.value.id} work={work.value} />;
  if (view.value === 'images' && images.value) return <ImagesView {...images.value} />;
  return <StartView />;
}

function Waiting() {
  const waiting = pending.value;
  if (waiting?.history) return <TrainingDialog {...waiting} />;
  return (
    <div class="toasts">
      {waiting && <Busy label={waiting.label} onCancel={cancel} />}
      <Problem onClose={() => (problem.value = undefined)}>{problem.value}</Problem>
    </div>
  );
}

export const TablesPage = () => (
  <>
    <CurrentView />
    <Waiting />
    <ConsentDialog />
  </>
);
