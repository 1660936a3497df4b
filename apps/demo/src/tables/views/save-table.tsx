import type { Format } from '@oade/tables';
import { useState } from 'preact/hooks';
import { Select } from '../../ui/controls.js';
import { Icon } from '../../ui/icon.js';
import { complain } from '../state/problem.js';

const FORMATS: readonly (readonly [Format, string])[] = [
  ['csv', 'CSV'],
  ['tsv', 'TSV'],
  ['xlsx', 'Excel'],
  ['json', 'JSON'],
  ['jsonl', 'JSONL'],
  ['parquet', 'Parquet'],
  ['arrow', 'Arrow'],
];

export function SaveTable({
  label,
  initial,
  save,
}: {
  label: string;
  initial: Format;
  save(format: Format): Promise<void>;
}) {
  const [format, setFormat] = useState(initial);
  return (
    <div class="joined">
      <button type="button" class="primary" onClick={() => save(format).catch(complain)}>
        <Icon name="save" /> {label}
      </button>
      <Select label="Format" value={format} options={FORMATS} onChange={setFormat} />
    </div>
  );
}
