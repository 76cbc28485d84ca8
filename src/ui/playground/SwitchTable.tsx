import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import {
  type Column,
  COLUMNS,
  countSwitches,
  isDirection,
  type Position,
  positionOf,
  positionsOf,
  type Row,
  ROWS,
  withoutSwitches,
  withSwitch,
} from '../../playground/switches.js';
import { hasKey } from '../../scenario/device/widgets.js';
import { useStore } from '../common/store.js';
import { Toggle } from '../common/Toggle.js';
import type { PaneProps } from './state.js';
import { useWords } from './words.js';

/** A real select, unseen, lies over a face that is short enough for a phone. */
function Switch({ store, column, row }: PaneProps & { column: Column; row: Row }): JSX.Element {
  const words = useWords().inspector;
  const position = positionOf(store.node, column, row);
  const hasSuper = positionsOf(column).includes('super-true');
  const stock = isDirection(row) ? words.asMove : hasSuper ? 'super' : words.none;
  const value = position.replace('super-', '');
  return (
    <span class="pg-switch" data-value={value}>
      <span aria-hidden="true">
        {position.startsWith('super') && <small>super,</small>}
        {position !== 'stock' ? value : isDirection(row) ? '·' : hasSuper ? stock : '–'}
      </span>
      <select
        aria-label={words.cell(words.columns[column].join(''), words.rows[row], isDirection(row))}
        value={position}
        onChange={({ currentTarget }) =>
          store.editNode((node) => withSwitch(node, column, row, currentTarget.value as Position))
        }
      >
        {positionsOf(column).map((option) => (
          <option key={option} value={option}>
            {option === 'stock' ? stock : words.positions[option]}
          </option>
        ))}
      </select>
    </span>
  );
}

/** What each touch method of the selected view returns, for each kind of event. */
export function SwitchTable({ store }: PaneProps): JSX.Element {
  const words = useWords().inspector;
  useStore(store);
  const { node } = store;
  const [showsFingers, setShowsFingers] = useState(false);
  const columns = COLUMNS.filter((column) => hasKey(node.type, column));
  const isSet = (row: Row): boolean => columns.some((column) => positionOf(node, column, row) !== 'stock');
  const rows = ROWS.filter((row) => showsFingers || !row.startsWith('POINTER') || isSet(row));
  const hasSwitches = countSwitches(node) > 0;
  return (
    <div class="pg-switches">
      <table aria-label={words.table(node.id)}>
        <thead>
          <tr>
            <th scope="col">
              <span class="sr-only">{words.event}</span>
            </th>
            {columns.map((column) => (
              <th key={column} scope="col">
                {words.columns[column].map((part) => (
                  <span key={part}>{part}</span>
                ))}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row} data-direction={isDirection(row) || undefined}>
              <th scope="row">{words.rows[row].replace('_', '_\u200b')}</th>
              {columns.map((column) => (
                <td key={column}>
                  <Switch store={store} column={column} row={row} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <div class="pg-row">
        <Toggle on={showsFingers} onChange={setShowsFingers}>
          {words.moreFingers}
        </Toggle>
        <button
          type="button"
          class="tp-button small quiet"
          aria-disabled={!hasSwitches}
          onClick={() => hasSwitches && store.editNode(withoutSwitches)}
        >
          {words.reset}
        </button>
      </div>
      <p class="pg-help">{node.type === 'ViewPager2' ? words.final : words.help}</p>
    </div>
  );
}
