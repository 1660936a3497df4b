import { Segments } from '../../ui/controls.js';
import { plural } from '../../ui/format.js';
import { Icon } from '../../ui/icon.js';
import { retrain } from '../state/desk.js';
import { complain } from '../state/problem.js';
import type { Work } from '../state/work.js';
import { AskTab } from './ask-tab.js';
import { DrawTab } from './draw-tab.js';
import { OpenButton } from './file-inputs.js';
import { ModelTab } from './model-tab.js';
import { TableTab } from './table-tab.js';

const TABS = [
  ['table', 'Table'],
  ['draw', 'Draw rows'],
  ['ask', 'Ask me'],
  ['model', 'Model'],
] as const;
const VIEWS = { table: TableTab, draw: DrawTab, ask: AskTab, model: ModelTab };

export function WorkView({ work }: { work: Work }) {
  const { table, info, tab } = work;
  const { orderBy, groupBy } = info.summary;
  const View = VIEWS[tab.value];
  return (
    <main class="desk">
      <div class="titlebar">
        <div class="title">
          <h1>{work.name}</h1>
          <p>
            {table
              ? `${plural(table.info.rowCount, 'row')} · ${plural(table.blankCount.value, 'blank')} filled`
              : `A model of ${plural(info.summary.rows, 'row')}`}
            {orderBy !== undefined && ` · in order of ${orderBy}`}
            {groupBy !== undefined && ` · grouped by ${groupBy}`}
          </p>
        </div>
        <Segments look="tabs" label="View" value={tab.value} options={TABS} onChange={(to) => (tab.value = to)} />
        <div class="buttons">
          <OpenButton>Open</OpenButton>
          {table && (
            <button type="button" onClick={() => retrain(table.source.value)}>
              <Icon name="again" /> Retrain
            </button>
          )}
          <button type="button" onClick={() => work.saveModel().catch(complain)}>
            <Icon name="save" /> Save model
          </button>
        </div>
      </div>
      <View work={work} />
    </main>
  );
}
