// biome-ignore-all lint/a11y/useSemanticElements: a <table> cannot place its cells freely.
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus, and names its active descendant.
// biome-ignore-all lint/a11y/useKeyWithClickEvents: the grid handles the keys for all of its cells.
import { useEffect, useId, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { whole } from '../../ui/format.js';
import type { RowCache } from '../state/row-cache.js';
import type { SuspectScan } from '../state/suspect-scan.js';
import type { Place, TableInfo } from '../types.js';
import { type Command, commandOf, moveOf } from './keys.js';
import { columnEdges, HEAD_HEIGHT, ROW_HEIGHT, rowLayout, visibleColumns } from './layout.js';
import { useViewport } from './use-viewport.js';

interface Props {
  label: string;
  info: TableInfo;
  rows: RowCache;
  /** For each column, its kind, which sets its alignment. */
  kinds: readonly (string | undefined)[];
  /** The rows to show, if not all. A line is a position in this list. */
  listed?: readonly number[];
  scan?: SuspectScan;
  selected?: Place;
  onSelect?(place: Place): void;
  onCommand?(command: Command): void;
}

const DESCRIPTIONS = {
  filled: 'Filled by the model',
  edited: 'Edited',
  inapplicable: 'Does not apply',
  suspect: 'Suspect',
};
const px = (length: number): string => `${length}px`;
const within = (value: number, count: number): number => Math.max(0, Math.min(count - 1, value));

/** A table of any size. Only the cells near the viewport are in the document. */
export function Grid({ label, info, rows, kinds, listed, scan, selected, onSelect, onCommand }: Props) {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const viewport = useViewport(scroller);
  const count = listed?.length ?? info.rowCount;
  const rowAt = (line: number): number => listed?.[line] ?? line;
  const edges = useMemo(() => columnEdges(info, viewport.width), [info, viewport.width]);
  const columns = visibleColumns(edges, viewport);
  const { height, lines, topOf, reveal } = rowLayout(count, viewport);
  const shown = lines.map(rowAt);
  const box = (j: number) => ({ left: px(edges[j]), width: px(edges[j + 1] - edges[j]) });

  useEffect(() => {
    rows.want(shown);
    scan?.want(shown);
  }, [rows, scan, shown.join()]);

  const selectedLine = selected ? (listed?.indexOf(selected.row) ?? selected.row) : -1;
  const select = (line: number, column: number): void => onSelect?.({ row: rowAt(line), column });

  // The selection can also come from outside, before the grid has been measured.
  useLayoutEffect(() => {
    if (!selected || selectedLine < 0 || viewport.width === 0) return;
    const { column } = selected;
    const left = Math.min(edges[column] - edges[0], Math.max(viewport.left, edges[column + 1] - viewport.width));
    scroller.current?.scrollTo({ top: reveal(selectedLine), left });
  }, [selected, viewport.width === 0]);

  // On a phone, the inspector may have come up over the cell.
  useEffect(() => {
    const cell = scroller.current?.querySelector('[aria-selected=true]');
    const covered = Number.parseFloat(getComputedStyle(document.documentElement).scrollPaddingBottom);
    const hidden = cell ? cell.getBoundingClientRect().bottom - (innerHeight - covered) : 0;
    if (hidden > 0) scrollBy(0, hidden);
  }, [selected]);

  function onKeyDown(event: KeyboardEvent): void {
    const [move, command] = [moveOf(event), commandOf(event)];
    if (!onSelect || count === 0 || !(move || command)) return;
    // A typed character goes on to the box that takes the focus.
    if (command !== 'type') event.preventDefault();
    if (selected && selectedLine >= 0) {
      if (move) select(within(selectedLine + move[0], count), within(selected.column + move[1], info.columns.length));
      else if (command) onCommand?.(command);
    } else if (command !== 'leave') select(lines.find((one) => topOf(one) >= viewport.top) ?? 0, 0);
  }

  function cellAt(line: number, column: number) {
    const row = rowAt(line);
    const cell = rows.get(row)?.[column];
    const state = scan?.found.value.get(row)?.column === column ? 'suspect' : cell?.state;
    return (
      <div
        key={column}
        id={`${id}-${row}-${column}`}
        role="gridcell"
        aria-colindex={column + 2}
        aria-selected={selected?.row === row && selected.column === column}
        aria-description={state && DESCRIPTIONS[state]}
        data-state={cell ? (state ?? (cell.text ? undefined : 'blank')) : 'loading'}
        data-kind={kinds[column]}
        style={{ ...box(column), '--certainty': cell?.certainty }}
        onClick={() => select(line, column)}
        onDblClick={() => onCommand?.('edit')}
      >
        {cell?.text}
      </div>
    );
  }

  const width = px(edges[edges.length - 1]);
  const isSelectionShown = selected && shown.includes(selected.row) && columns.includes(selected.column);
  return (
    <div
      ref={scroller}
      class="grid"
      role="grid"
      tabIndex={0}
      aria-label={label}
      aria-rowcount={count + 1}
      aria-colcount={info.columns.length + 1}
      aria-readonly={!onCommand}
      aria-activedescendant={isSelectionShown ? `${id}-${selected.row}-${selected.column}` : undefined}
      style={{ '--gutter': px(edges[0]), '--row': px(ROW_HEIGHT), '--head': px(HEAD_HEIGHT) }}
      onKeyDown={onKeyDown}
    >
      <div class="head" role="row" aria-rowindex={1} style={{ width }}>
        <div class="gutter" role="columnheader" aria-colindex={1} aria-label="Row" />
        {columns.map((j) => (
          <div
            key={j}
            role="columnheader"
            aria-colindex={j + 2}
            data-kind={kinds[j]}
            title={info.columns[j]}
            style={box(j)}
          >
            <span>{info.columns[j]}</span>
          </div>
        ))}
      </div>
      <div class="body" role="rowgroup" style={{ width, height: px(height) }}>
        {lines.map((line) => (
          <div key={rowAt(line)} role="row" aria-rowindex={line + 2} style={{ top: px(topOf(line)) }}>
            <div class="gutter" role="rowheader" aria-colindex={1}>
              {whole(rowAt(line) + 1)}
            </div>
            {columns.map((column) => cellAt(line, column))}
          </div>
        ))}
      </div>
    </div>
  );
}
