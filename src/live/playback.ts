import type { DisplayList, DisplayNode } from '../engine/graphics/display-list.js';
import type { DecisionReason } from '../engine/trace/reasons.js';
import type { CallRecord, TraceRecord } from '../engine/trace/records.js';
import type { Film } from '../grader/film/film.js';
import { textsOf, viewsOn } from './display-tree.js';
import { lastHandlerOf } from './who-handled.js';

/** What came of a gesture, for a chapter's questions and figures and for the tests of its prose. */
export class Playback {
  readonly film: Film;
  /** What the program printed. */
  readonly output: readonly string[];

  constructor(film: Film, output: readonly string[]) {
    this.film = film;
    this.output = output;
  }

  get records(): readonly TraceRecord[] {
    return this.film.records;
  }

  /** The view that handled the last event that any view did, CANCEL aside. */
  get handler(): string | undefined {
    return lastHandlerOf(this.records);
  }

  /** Every text on the screen at the end. */
  get texts(): string[] {
    return viewsOn(this.#end).flatMap(textsOf);
  }

  get #end(): DisplayList {
    return this.film.shots.at(-1)?.display ?? this.film.start;
  }

  /** The calls of one method, as in `calls('button.onClick')`, or of that method on any view: `calls('onClick')`. */
  calls(name: string): CallRecord[] {
    return this.records.filter(
      (record): record is CallRecord =>
        record.kind === 'call' && (record.method === name || `${record.view}.${record.method}` === name),
    );
  }

  /** The actions that a method was called with, a run of MOVEs as one: `'DOWN MOVE CANCEL'`. */
  actions(name: string): string {
    const actions = this.calls(name).map(({ event }) => event?.action);
    return actions.filter((action, at) => action !== 'MOVE' || actions[at - 1] !== 'MOVE').join(' ');
  }

  /** How long after the gesture began a method was first called, in ms. Throws if it never was. */
  timeOf(name: string): number {
    const [first] = this.calls(name);
    if (!first) throw new Error(`${name} was not called.`);
    return first.time - (this.records[0]?.time ?? 0);
  }

  decided(reason: DecisionReason): boolean {
    return this.records.some((record) => record.kind === 'decision' && record.reason === reason);
  }

  /** A view as it is at the end, or was at the start. Throws if it is not on the screen then. */
  view(name: string, when: 'start' | 'end' = 'end'): DisplayNode {
    const views = viewsOn(when === 'end' ? this.#end : this.film.start);
    const view = views.find((node) => node.name === name);
    if (!view)
      throw new Error(`No view is named ${name}. There are: ${views.map((node) => node.name).join(', ')}.`);
    return view;
  }
}
