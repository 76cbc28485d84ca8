import { CHILDREN } from '../../internal.js';
import { clamp } from '../../util/numbers.js';
import { Axis } from '../../view/axis.js';
import { childSpec, wantedSize } from '../../view/layers/child-measurer.js';
import { MATCH_PARENT } from '../../view/layout-params.js';
import { exactly, unspecified } from '../../view/measure-spec.js';
import type { View } from '../../view/view.js';
import type { ViewGroup } from '../../view/view-group.js';

export const STRIP = Symbol('strip');

/** Where a list's rows come from, and go to. */
export interface RowSource {
  /** Whether MATCH_PARENT along the list makes a row as long as the list. */
  readonly rowsMayFill: boolean;
  count(): number;
  /** A view that shows `position`, with layout params and no parent. */
  obtain(position: number): View;
  attach(row: View, index: number): void;
  /** Takes back a row that has no parent. */
  recycle(row: View): void;
}

/** The rows of a list that are on the screen. Only they exist, so a long list costs what a short one does. */
export class RowStrip {
  axis = Axis.Y;
  /** The space between two rows, in px. */
  gap = 0;
  /** The adapter position of the first child. */
  first = 0;
  readonly #list: ViewGroup;
  readonly #source: RowSource;
  #wanted: { position: number; offset: number | 'end' } | undefined;
  #isStale = false;

  constructor(list: ViewGroup, source: RowSource) {
    this.#list = list;
    this.#source = source;
  }

  get rows(): readonly View[] {
    return this.#list[CHILDREN];
  }

  get last(): number {
    return this.first + this.rows.length - 1;
  }

  /** Whether the rows show data that has since changed. */
  get isStale(): boolean {
    return this.#isStale;
  }

  /** Where the space inside the padding starts and ends. */
  get viewport(): [start: number, end: number] {
    const start = this.axis.paddingStart(this.#list);
    return [start, start + this.axis.inner(this.#list)];
  }

  rowContaining(view: View): View | undefined {
    let row: View | null = view;
    while (row && row.getParent() !== this.#list) row = row.getParent();
    return row ?? undefined;
  }

  rowAt(position: number): View | undefined {
    return this.rows[position - this.first];
  }

  /** -1 if `row` is not a child of the list. */
  positionOf(row: View): number {
    const index = this.rows.indexOf(row);
    return index < 0 ? -1 : this.first + index;
  }

  startOf(row: View): number {
    return this.axis.start(row) - this.axis.margins(row)[0];
  }

  endOf(row: View): number {
    return this.axis.end(row) + this.axis.margins(row)[1];
  }

  /** How far the list can scroll that way before a row must be made; infinite if there are more rows. */
  room(direction: number): number {
    const [head, tail] = [this.rows[0], this.rows.at(-1)];
    if (!head || !tail) return 0;
    const [start, end] = this.viewport;
    if (direction < 0) return this.first > 0 ? Infinity : Math.max(0, start - this.startOf(head));
    const hasMore = this.last < this.#source.count() - 1;
    return hasMore ? Infinity : Math.max(0, this.endOf(tail) - end);
  }

  /** Has every row bound again in the next layout. */
  markStale(): void {
    this.#isStale = true;
    this.#list.requestLayout();
  }

  /** In the next layout, puts the start of row `position` at `offset` px, as far as the ends allow. */
  jumpTo(position: number, offset: number | 'end'): void {
    this.#wanted = { position, offset };
    this.#list.requestLayout();
  }

  /** In the next layout, scrolls just far enough to show row `position` whole. */
  reveal(position: number): void {
    const [start, end] = this.viewport;
    const row = this.rowAt(position);
    if (this.rows.length === 0 || position < this.first || (row && this.startOf(row) < start))
      this.jumpTo(position, 0);
    else if (!row || this.endOf(row) > end) this.jumpTo(position, 'end');
  }

  /**
   * How far to scroll to show row `position` whole; with a `direction`, to put it at that edge. Rows that are
   * off the screen count as average ones.
   */
  distanceToReveal(position: number, direction = 0): number {
    const [head, tail] = [this.rows[0], this.rows.at(-1)];
    if (!head || !tail) return 0;
    const [start, end] = this.viewport;
    const average = (this.endOf(tail) - this.startOf(head) + this.gap) / this.rows.length;
    const row = this.rowAt(position) ?? (position < this.first ? head : tail);
    const beyond = Math.round((position - this.positionOf(row)) * average);
    const [toStart, toEnd] = [this.startOf(row) + beyond - start, this.endOf(row) + beyond - end];
    const distance = Math.min(
      toStart,
      direction === 0 ? Math.max(0, toEnd) : direction > 0 ? toEnd : toStart,
    );
    return clamp(distance, 0 - this.room(-1), this.room(1));
  }

  /** Drops every row, as when the adapter is replaced. */
  clear(): void {
    for (const row of this.rows) this.#drop(row);
    this.first = 0;
  }

  layOut(): void {
    const [padding, end] = this.viewport;
    const head = this.rows[0];
    const { position, offset } = this.#wanted ?? {
      position: this.first,
      offset: head ? this.startOf(head) - padding : 0,
    };
    if (this.#wanted || this.#isStale) this.clear();
    this.#wanted = undefined;
    this.#isStale = false;
    this.first = clamp(position, 0, this.#source.count() - 1);
    if (this.#source.count() === 0) return;
    if (this.rows.length === 0) this.#add(this.first, 0);

    let startFor = (length: number): number => (offset === 'end' ? end - length : padding + offset);
    for (const row of this.rows) {
      const next = this.#place(row, startFor) + this.gap;
      startFor = () => next;
    }
    this.#closeGaps();
    this.#trim();
  }

  /** Positive moves the content towards the start. Returns how far it went. */
  scrollBy(distance: number): number {
    if (this.#isStale) this.layOut();
    const direction = Math.sign(distance);
    let moved = 0;
    // A screenful at a time, so that rows are reused on a long jump too.
    while (moved < Math.abs(distance)) {
      const wanted = Math.min(Math.abs(distance) - moved, Math.max(1, this.axis.size(this.#list)));
      this.#fill(direction, wanted);
      const step = Math.min(wanted, this.room(direction));
      if (step === 0) break;
      this.#shift(-direction * step);
      this.#trim();
      moved += step;
    }
    return moved === 0 ? 0 : direction * moved;
  }

  /** The size of the first rows, up to `maxRows` of them or `maxLength` px. For a list that wraps its content. */
  measureRows(crossSpec: number, maxLength: number, maxRows = Infinity): [length: number, breadth: number] {
    let [length, breadth] = [0, 0];
    for (
      let position = 0;
      position < Math.min(this.#source.count(), maxRows) && length < maxLength;
      position++
    ) {
      const row = this.#source.obtain(position);
      this.#measure(row, crossSpec, Number.isFinite(maxLength) ? maxLength : undefined);
      length += this.axis.outer(row) + (position > 0 ? this.gap : 0);
      breadth = Math.max(breadth, this.axis.cross.outer(row));
      this.#source.recycle(row);
    }
    return [length, breadth];
  }

  /** Pulls the rows to the end of the list if they stop short of it, and then to its start. */
  #closeGaps(): void {
    const [start, end] = this.viewport;
    this.#fill(1, 0);
    const tail = this.rows.at(-1);
    if (tail) this.#shift(Math.max(0, end - this.endOf(tail)));
    this.#fill(-1, 0);
    const head = this.rows[0];
    if (head) this.#shift(Math.min(0, start - this.startOf(head)));
    this.#fill(1, 0);
  }

  /** Makes rows at one end until they cover the list and `extra` px beyond it. */
  #fill(direction: number, extra: number): void {
    const limit = this.axis.size(this.#list) + extra;
    for (;;) {
      const edge = direction > 0 ? this.rows.at(-1) : this.rows[0];
      if (!edge) return;
      if (direction > 0) {
        const start = this.endOf(edge) + this.gap;
        if (start >= limit || this.last >= this.#source.count() - 1) return;
        this.#place(this.#add(this.last + 1, -1), () => start);
      } else {
        const end = this.startOf(edge) - this.gap;
        if (end <= -extra || this.first === 0) return;
        this.#place(this.#add(--this.first, 0), (length) => end - length);
      }
    }
  }

  /** A row that only touches an edge stays, as on Android. */
  #trim(): void {
    for (let head = this.rows[0]; head && this.rows.length > 1 && this.endOf(head) < 0; head = this.rows[0]) {
      this.first++;
      this.#drop(head);
    }
    const size = this.axis.size(this.#list);
    for (
      let tail = this.rows.at(-1);
      tail && this.rows.length > 1 && this.startOf(tail) > size;
      tail = this.rows.at(-1)
    ) {
      this.#drop(tail);
    }
  }

  #shift(distance: number): void {
    if (distance === 0) return;
    for (const row of this.rows) {
      if (this.axis.isVertical) row.offsetTopAndBottom(distance);
      else row.offsetLeftAndRight(distance);
    }
    this.#list.invalidate();
  }

  #add(position: number, index: number): View {
    const row = this.#source.obtain(position);
    this.#source.attach(row, index);
    return row;
  }

  #drop(row: View): void {
    this.#list.removeViewInLayout(row);
    row.setPressed(false);
    this.#source.recycle(row);
  }

  /** Measures a row and lays it out where `startFor` says, given its length. Returns where it ends. */
  #place(row: View, startFor: (length: number) => number): number {
    const { axis } = this;
    const { cross } = axis;
    this.#measure(row, exactly(cross.size(this.#list)), axis.inner(this.#list));
    const start = startFor(axis.outer(row));
    axis.place(row, start + axis.margins(row)[0], cross.paddingStart(this.#list) + cross.margins(row)[0]);
    return start + axis.outer(row);
  }

  #measure(row: View, crossSpec: number, listLength: number | undefined): void {
    const { axis } = this;
    const wanted = wantedSize(row, axis);
    const fills = wanted === MATCH_PARENT && this.#source.rowsMayFill && listLength !== undefined;
    const spec = fills
      ? exactly(listLength - axis.margin(row))
      : wanted >= 0
        ? exactly(wanted)
        : unspecified();
    axis.measure(row, spec, childSpec(this.#list, row, axis.cross, crossSpec, axis.cross.margin(row)));
  }
}
