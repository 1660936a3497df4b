import { Fragment } from 'preact';
import { percent, plural, signed, whole } from '../../ui/format.js';
import type { Work } from '../state/work.js';
import { ColumnList, KIND_NAMES, Notes } from './columns.js';

const ENDINGS = {
  finished: 'run to the end',
  patience: 'until it stopped improving',
  time: 'until the time limit',
  aborted: 'stopped early',
};

export function ModelTab({ work: { info } }: { work: Work }) {
  const { family, rows, steps, stopped, heldOut } = info.summary;
  return (
    <div class="duo">
      <section class="card stack padded">
        <h2>How it was fitted</h2>
        <dl class="facts">
          <dt>Family</dt>
          <dd>{family}</dd>
          <dt>Rows</dt>
          <dd>{whole(rows)}</dd>
          <dt>Training</dt>
          <dd>{`${plural(steps, 'step')}, ${ENDINGS[stopped]}`}</dd>
          {heldOut && (
            <>
              <dt>Log-likelihood of {plural(heldOut.rows, 'held-out row')}</dt>
              <dd>{signed(heldOut.logLikelihood, 2)} nats a row</dd>
              <dt>With independent columns</dt>
              <dd>{signed(heldOut.baseline, 2)} nats a row</dd>
            </>
          )}
        </dl>
        {heldOut && (
          <p class="hint">
            Higher is better. The gap between the two is what the model has learned of how the columns go together.
          </p>
        )}
        {info.rules.length > 0 && (
          <>
            <h3>Rules that every answer keeps to</h3>
            <dl class="facts">
              {info.rules.map(({ text, share }) => (
                <Fragment key={text}>
                  <dt>{text}</dt>
                  <dd>{share === 1 ? 'All rows' : `${percent(share)} of rows`}</dd>
                </Fragment>
              ))}
            </dl>
          </>
        )}
        <Notes notes={info.notes} />
        <p class="hint">
          A saved model opens here and in the <code>oade</code> command. Its file can give away single cells, so share
          it as you would the table.
        </p>
      </section>
      <aside class="card stack padded">
        <h2>Columns</h2>
        <ColumnList columns={info.columns} end={({ kind }) => <span class="badge">{KIND_NAMES[kind]}</span>} />
      </aside>
    </div>
  );
}
