// The keys of a node that are edited one by one, and the values that each can take.
import { THEME_COLORS } from '../../engine/graphics/display-list.js';
import { WIDGETS } from '../../scenario/device/widgets.js';
import type { Words } from './words.js';

export type FieldKey = keyof Words['inspector']['fields'];

/** A list of values, in which undefined leaves the key out, or how typed text is read. */
export type Field = readonly unknown[] | 'text' | 'number' | 'size' | 'sides';

const FLAG = [undefined, true, false];
const ON = [undefined, true];
const GRAVITIES = [
  ['center'],
  ['center_horizontal'],
  ['center_vertical'],
  ['right'],
  ['bottom'],
  ['bottom', 'right'],
  ['bottom', 'center_horizontal'],
];

export const FIELDS: Record<'switches' | 'layout', Partial<Record<FieldKey, Field>>> = {
  switches: {
    onClick: ON,
    onLongClick: FLAG,
    onItemClick: ON,
    onItemLongClick: FLAG,
    enabled: FLAG,
    clickable: FLAG,
    longClickable: FLAG,
    visibility: [undefined, 'INVISIBLE', 'GONE'],
    nestedScrollingEnabled: FLAG,
    split: FLAG,
    delayChildPressed: FLAG,
    ignoreDisallow: ON,
  },
  layout: {
    id: 'text',
    type: WIDGETS,
    text: 'text',
    width: 'size',
    height: 'size',
    weight: 'number',
    gravity: [undefined, ...GRAVITIES],
    margin: 'sides',
    padding: 'sides',
    orientation: [undefined, 'vertical', 'horizontal'],
    rows: 'number',
    rowHeight: 'number',
    currentItem: 'number',
    fillViewport: ON,
    scrollX: 'number',
    scrollY: 'number',
    elevation: 'number',
    translationX: 'number',
    translationY: 'number',
    background: [undefined, ...THEME_COLORS.filter((name) => /Container$|^surface|^scrim/.test(name))],
    class: 'text',
  },
};

/** What is not understood stays text, so that the schema refuses it and quotes it. */
export function readField(field: Field, typed: string): unknown {
  const text = typed.trim();
  if (text === '') return undefined;
  if (field === 'text') return text;
  // A Chinese keyboard types full-width commas, and may type full-width digits.
  const plain = text.normalize('NFKC');
  const number = (word: string): unknown =>
    /^-?\d+(\.\d+)?\s*(dp|px)?$/.test(word) ? parseFloat(word) : word;
  if (field !== 'sides') return number(plain);
  const sides = plain.split(/[\s,、]+/).map(number);
  return sides.length === 1 ? Array(4).fill(sides[0]) : sides;
}
