import type { TraceRecord } from '../../engine/trace/records.js';
import { pathTo, replaceNode } from '../../playground/edit-tree.js';
import { recordedEvents } from '../../playground/gestures.js';
import { type LinkError, readLink } from '../../playground/link.js';
import { MYTHS, PRESETS, type PresetId, sketchOf } from '../../playground/presets/index.js';
import { type Replay, replay } from '../../playground/replay.js';
import type { Saved, SketchShelf } from '../../playground/shelf.js';
import { type Events, programOf, type Sketch, validateSketch } from '../../playground/sketch.js';
import type { Question } from '../../playground/why/index.js';
import type { ImportNote } from '../../playground/xml/import-layout.js';
import type { DeviceNode } from '../../scenario/device/schema.js';
import { ScenarioError } from '../../scenario/scenario-error.js';
import type { Phrasebook } from '../../words/phrasebook.js';
import { Store } from '../common/store.js';
import type { PhoneLink, Platform } from '../phone/session.js';
import { Recorder } from './recorder.js';
import type { Words } from './words.js';

const UNDO_DEPTH = 100;
const FIRST_PRESET: PresetId = 'same-direction';

export interface PlaygroundState {
  readonly sketch: Sketch;
  /** `unsaved` is the visitor's own work, which the browser refused to store. */
  readonly origin: 'preset' | 'link' | 'own' | 'unsaved';
  readonly selected: string;
  readonly question: Question;
  /** Earlier sketches, oldest first. */
  readonly past: readonly Sketch[];
  readonly replay?: Replay;
  /** The same gesture before the last change. */
  readonly before?: Replay;
  readonly isBusy: boolean;
  /** What a preset is there to show. */
  readonly tip?: string;
  readonly notes?: readonly ImportNote[];
  readonly notice?: string;
  /** Why the last change was not made. */
  readonly refusal?: string;
}

export interface Surroundings extends Platform {
  readonly shelf: SketchShelf;
  readonly words: Words;
  readonly faults: Phrasebook;
  /** Takes a link out of the address, once the sketch on the page is no longer the link's. */
  forgetLink(): void;
}

const haveSameGesture = (a: Sketch, b: Sketch): boolean =>
  JSON.stringify(a.events) === JSON.stringify(b.events);

/** The sketch on the page, its replays and its saving. The panes are views of this. */
export class PlaygroundStore extends Store<PlaygroundState> {
  readonly phone: Recorder;
  readonly shelf: SketchShelf;
  readonly faults: Phrasebook;
  readonly #around: Surroundings;
  #saved: Saved | undefined;
  #link: PhoneLink | undefined;
  /** The last replay that ran to its end. A change that does not compile is nothing to compare with. */
  #lastGood: Replay | undefined;
  #isTyping = false;

  constructor(around: Surroundings) {
    const sketch = sketchOf('blank', '');
    super({ sketch, origin: 'preset', selected: sketch.tree.id, question: 'MOVE', past: [], isBusy: true });
    this.#around = around;
    this.shelf = around.shelf;
    this.faults = around.faults;
    this.phone = new Recorder(around, {
      program: () => programOf(this.state.sketch),
      onTouches: (inputs) => this.#takeTouches(inputs),
    });
  }

  /** From the root down to the selected view. */
  get path(): DeviceNode[] {
    return pathTo(this.state.sketch.tree, this.state.selected);
  }

  get node(): DeviceNode {
    return this.path.at(-1) ?? this.state.sketch.tree;
  }

  /** Opens the link if there is one, or else the visitor's latest work, or else a preset. */
  async start(fragment?: string): Promise<void> {
    if (fragment && (await this.openLink(fragment))) return;
    const { notice } = this.state;
    const [latest] = this.listSaved().saved;
    if (latest) this.openSaved(latest);
    else this.openPreset(FIRST_PRESET);
    this.update({ notice });
  }

  /** A link that cannot be opened changes nothing but the notice. */
  async openLink(fragment: string): Promise<boolean> {
    try {
      this.#open(await readLink(fragment), { origin: 'link' });
      return true;
    } catch (error) {
      const { link, notOpened } = this.#around.words.notices;
      const { fault, message } = error as LinkError;
      this.update({ notice: notOpened(link[fault], this.faults.translate(message)) });
      return false;
    }
  }

  openPreset(id: PresetId): void {
    const [name, tip] = this.#around.words.presets[id];
    const [selected, question] = PRESETS[id].ask;
    this.#open(sketchOf(id, id in MYTHS ? this.#around.words.open.myth(name) : name), {
      origin: 'preset',
      tip,
      selected,
      question,
    });
  }

  openSaved(saved: Saved): void {
    this.#open(saved.sketch, { origin: 'own' });
    this.#saved = saved;
  }

  openImported(sketch: Sketch, notes: readonly ImportNote[]): void {
    this.#open(sketch, { origin: 'own', notes });
    this.#save();
  }

  listSaved(): ReturnType<SketchShelf['list']> {
    try {
      return this.shelf.list();
    } catch {
      return { saved: [], unreadable: 0 };
    }
  }

  removeSaved(saved: Saved): void {
    this.shelf.remove(saved);
    if (saved.key === this.#saved?.key) this.update({ origin: 'unsaved' });
  }

  /** Changes what is only looked at. */
  show(
    change: Partial<Pick<PlaygroundState, 'selected' | 'question' | 'before' | 'tip' | 'notes' | 'notice'>>,
  ): void {
    this.update({ refusal: undefined, ...change });
  }

  /** Makes a change, and plays the gesture again. One that is not valid is refused. */
  edit(change: Partial<Sketch>, selected = this.state.selected): void {
    if (!this.#commit(change)) return;
    this.update({ selected });
    this.#save();
    this.run();
  }

  editNode(change: (node: DeviceNode) => DeviceNode): void {
    const next = change(this.node);
    this.edit({ tree: replaceNode(this.state.sketch.tree, this.node.id, () => next) }, next.id);
  }

  /** Saves text as it is typed, as one step to undo, and plays nothing. */
  type(change: Partial<Pick<Sketch, 'name' | 'code'>>): void {
    if (!this.#commit(change, this.#isTyping)) return;
    this.#isTyping = true;
    this.#save();
  }

  /** Trying gestures on a preset or a link does not make it the visitor's own. */
  setGesture(events: Events, wasSeen = false): void {
    if (!this.#commit({ events })) return;
    if (this.state.origin === 'own' || this.state.origin === 'unsaved') this.#save();
    if (!wasSeen) this.phone.play();
    void this.#trace();
  }

  undo(): void {
    const { past, selected, origin } = this.state;
    const sketch = past.at(-1);
    if (!sketch) return;
    const stays = pathTo(sketch.tree, selected).length > 0;
    this.update({
      sketch,
      past: past.slice(0, -1),
      selected: stays ? selected : sketch.tree.id,
      refusal: undefined,
    });
    if (origin === 'own' || origin === 'unsaved') this.#save();
    this.run();
  }

  run(): void {
    this.#isTyping = false;
    this.phone.play();
    void this.#trace();
  }

  #open(sketch: Sketch, rest: Partial<PlaygroundState>): void {
    this.#saved = this.#lastGood = undefined;
    if (rest.origin !== 'link') this.#around.forgetLink();
    const cleared = {
      replay: undefined,
      before: undefined,
      tip: undefined,
      notes: undefined,
      notice: undefined,
      refusal: undefined,
    };
    this.update({ ...cleared, sketch, selected: sketch.tree.id, past: [], ...rest });
    this.run();
  }

  #commit(change: Partial<Sketch>, joinsLast = false): boolean {
    const { sketch, past } = this.state;
    try {
      const next = validateSketch({ ...sketch, ...change });
      this.update({
        sketch: next,
        past: joinsLast ? past : [...past, sketch].slice(-UNDO_DEPTH),
        refusal: undefined,
      });
      this.#isTyping = false;
      return true;
    } catch (error) {
      if (!(error instanceof ScenarioError)) throw error;
      const problem = error.message.replace(/^tree(\.children\[\d+\])*\./, '');
      this.update({ refusal: this.#around.words.notices.refused(this.faults.translate(problem)) });
      return false;
    }
  }

  #save(): void {
    try {
      this.#saved = this.shelf.save(this.state.sketch, Date.now(), this.#saved);
      this.update({ origin: 'own' });
      this.#around.forgetLink();
    } catch {
      if (this.state.origin !== 'unsaved')
        this.update({ origin: 'unsaved', notice: this.#around.words.notices.unsaved });
    }
  }

  #takeTouches(inputs: readonly TraceRecord[]): void {
    const { events, isCut } = recordedEvents(inputs);
    this.setGesture(events, true);
    if (isCut) this.update({ notice: this.#around.words.notices.cut });
  }

  async #trace(): Promise<void> {
    this.#link?.close();
    const link = (this.#link = this.#around.connect());
    this.update({ isBusy: true });
    const played = await replay(this.state.sketch, link.request);
    if (link !== this.#link) return;
    link.close();
    const last = this.#lastGood;
    if (!played.problem) this.#lastGood = played;
    const compares = last && played.start && haveSameGesture(last.sketch, played.sketch);
    this.update({ replay: played, before: compares ? last : undefined, isBusy: false });
  }
}

/** What every pane is given. */
export interface PaneProps {
  readonly store: PlaygroundStore;
}
