import { signal } from '@preact/signals';
import { Icon } from '../../ui/icon.js';
import { EXAMPLES, type Example, fetchExample } from '../examples.js';
import { openFile, work } from '../state/desk.js';
import { complain } from '../state/problem.js';
import { show } from '../state/view.js';
import { OpenButton } from './file-inputs.js';
import { Illustration } from './illustration.js';

/** The example that is being fetched. */
const coming = signal<Example>();

async function openExample(example: Example): Promise<void> {
  coming.value = example;
  await fetchExample(example).then((file) => openFile(file, example.options), complain);
  coming.value = undefined;
}

const USES = [
  ['Fill blanks', 'Each from the rest of its row, shaded by how sure the model is.'],
  ['Find wrong cells', 'Values that contradict their row are marked, with a better guess.'],
  ['Draw new rows', 'As many as you like, under conditions that you set.'],
  ['Ask what matters', 'Learn which measurement would tell you most, next.'],
];

export const StartView = () => (
  <main class="page start">
    <section class="hero">
      <div>
        <h1>
          Learn a table once.
          <br />
          <span>Ask it anything.</span>
        </h1>
        <p class="lede">
          oade learns how the columns of your table go together, then fills its blanks and finds its mistakes. It trains
          here in your browser, and uploads nothing.
        </p>
        <div class="dropzone">
          <OpenButton look="primary large">Choose a file</OpenButton>
          <p>
            <strong>or drop one anywhere</strong>
            CSV, Excel, JSON, Parquet, Arrow or a model
          </p>
        </div>
        {work.value && (
          <button type="button" class="quiet resume" onClick={() => show('work')}>
            Continue with {work.value.name} <Icon name="next" />
          </button>
        )}
      </div>
      <Illustration />
    </section>
    <h2 class="overline">Or try an example</h2>
    <section class="examples">
      {EXAMPLES.map((example) => (
        <button
          key={example.name}
          type="button"
          class="card"
          aria-busy={coming.value === example}
          onClick={() => openExample(example)}
        >
          <strong>
            {example.title} <Icon name="next" />
          </strong>
          <span>{example.about}</span>
          <small>{example.credit}</small>
        </button>
      ))}
    </section>
    <dl class="uses">
      {USES.map(([title, text]) => (
        <div key={title}>
          <dt>{title}</dt>
          <dd>{text}</dd>
        </div>
      ))}
    </dl>
    <footer class="hint">
      The examples come from the vega-datasets package. The typeface is Inter, under the SIL Open Font License.
    </footer>
  </main>
);
