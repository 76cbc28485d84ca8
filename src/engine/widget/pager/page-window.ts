import { CHILDREN } from '../../internal.js';
import { clamp } from '../../util/numbers.js';
import type { View } from '../../view/view.js';
import type { ViewGroup } from '../../view/view-group.js';
import { PagerAdapter } from './pager-adapter.js';

/** The pages that a ViewPager has alive: the current one, and `limit` on each side. */
export class PageWindow {
  adapter: PagerAdapter | null = null;
  limit = 1;
  readonly #pager: ViewGroup;
  #pages = new Map<number, unknown>();

  constructor(pager: ViewGroup) {
    this.#pager = pager;
  }

  get count(): number {
    return this.adapter?.getCount() ?? 0;
  }

  get isEmpty(): boolean {
    return this.#pages.size === 0;
  }

  /** The nearest position that has a page alive. A drag cannot go beyond them. */
  nearestAlive(position: number): number {
    const alive = [...this.#pages.keys()];
    return this.isEmpty ? 0 : clamp(position, Math.min(...alive), Math.max(...alive));
  }

  /** Each child that is a page, with its position. */
  views(): [position: number, view: View][] {
    const views: [number, View][] = [];
    for (const [position, page] of this.#pages) {
      const view = this.#pager[CHILDREN].find((child) => this.adapter?.isViewFromObject(child, page));
      if (view) views.push([position, view]);
    }
    return views;
  }

  /** Makes the pages round `current`: itself, then those before it, then those after. */
  grow(current: number): void {
    const first = Math.max(0, current - this.limit);
    const last = Math.min(this.count - 1, current + this.limit);
    for (let position = Math.min(current, last); position >= first; position--) this.#make(position);
    for (let position = current + 1; position <= last; position++) this.#make(position);
  }

  /** Leaves exactly the pages round `current`. */
  centreOn(current: number): void {
    this.#destroy((position) => Math.abs(position - current) > this.limit);
    this.grow(current);
  }

  clear(): void {
    this.#destroy(() => true);
  }

  /** Asks the adapter where each page has gone. Returns where the one at `current` now is. */
  reconcile(current: number): number {
    const moves = new Map<number, number>();
    for (const [position, page] of this.#pages) {
      const answer = this.adapter?.getItemPosition(page) ?? PagerAdapter.POSITION_NONE;
      const now = answer === PagerAdapter.POSITION_UNCHANGED ? position : answer;
      if (now >= 0 && now < this.count) moves.set(position, now);
    }
    this.#destroy((position) => !moves.has(position));
    this.#pages = new Map(
      [...this.#pages].map(([position, page]) => [moves.get(position) ?? position, page]),
    );
    return moves.get(current) ?? clamp(current, 0, this.count - 1);
  }

  #make(position: number): void {
    if (!this.#pages.has(position))
      this.#pages.set(position, this.adapter?.instantiateItem(this.#pager, position));
  }

  #destroy(matches: (position: number) => boolean): void {
    for (const [position, page] of this.#pages) {
      if (!matches(position)) continue;
      this.#pages.delete(position);
      this.adapter?.destroyItem(this.#pager, position, page);
    }
  }
}
