import type { DisplayList } from '../../engine/graphics/display-list.js';
import type {
  PhoneAction,
  PhoneInput,
  PhoneReply,
  PhoneRequest,
  PhoneSetup,
  PhoneProblem,
  Program,
} from '../../live/protocol.js';
import { Store } from '../common/store.js';
import { appendRecords, EMPTY_LOG, type Log } from '../log/fold.js';
import { appendOutput, NO_OUTPUT, type Output } from '../log/output.js';
import { PhoneClock } from './clock.js';
import { followFingers, type Stroke } from './strokes.js';

/** The way to one sandbox. A request always settles: a failure of any kind comes back as a stop. */
export interface PhoneLink {
  request(request: PhoneRequest): Promise<PhoneReply>;
  close(): void;
}

export interface PhoneState {
  /** `off` has no sandbox yet; `asleep` has one, and asks for no frames. */
  readonly status: 'off' | 'running' | 'asleep' | 'stopped';
  readonly display: DisplayList;
  readonly strokes: readonly Stroke[];
  readonly log: Log;
  readonly output: Output;
  readonly slow: boolean;
  /** Counts the times that every finger was taken off the screen: by a restart, or for a named gesture. */
  readonly fingersLifted: number;
  readonly problem?: PhoneProblem;
}

/** Nothing moves, and no finger is on the screen. */
export function isAtRest({ status, strokes }: PhoneState): boolean {
  return status !== 'running' && !strokes.some(({ down }) => down);
}

/** The browser, as far as a session uses it. */
export interface Platform {
  connect(): PhoneLink;
  /** Resolves at the next animation frame, with the page's time. */
  nextFrame(): Promise<number>;
}

/** Events arrive late. While a finger is down, the device's clock stays this far behind to wait for them. */
const INPUT_LAG_MS = 64;

const SLOW_RATE = 0.2;

/** All that decides what a phone has done since it was last started. */
export interface History {
  readonly program: Program;
  readonly inputs: readonly PhoneInput[];
}

/** One life of a program, from its load to the next. */
interface Run {
  readonly link: PhoneLink;
  readonly clock: PhoneClock;
  readonly waiting: { action: PhoneAction; pageTime: number | undefined }[];
  loaded: boolean;
  looping: boolean;
}

/** Owns a phone's sandbox and clock. The screen, the buttons and the log are views of its state. */
export class PhoneSession extends Store<PhoneState> {
  readonly gestures: readonly string[];
  readonly #platform: Platform;
  #program: Program;
  #inputs: PhoneInput[] = [];
  #run: Run | undefined;
  #visible = true;
  #fingers = 0;

  constructor({ program, display, gestures }: PhoneSetup, platform: Platform) {
    super({
      status: 'off',
      display,
      strokes: [],
      log: EMPTY_LOG,
      output: NO_OUTPUT,
      slow: false,
      fingersLifted: 0,
    });
    this.gestures = gestures;
    this.#program = program;
    this.#platform = platform;
  }

  get history(): History {
    return { program: this.#program, inputs: [...this.#inputs] };
  }

  /** Starts afresh in a new sandbox, with another answer or the same one. */
  restart(answer = this.#program.answer): void {
    this.#run?.link.close();
    this.#program = { ...this.#program, answer };
    this.#run = {
      link: this.#platform.connect(),
      clock: new PhoneClock(),
      waiting: [],
      loaded: false,
      looping: false,
    };
    this.#inputs = [];
    this.setSlow(this.state.slow);
    if (this.state.status !== 'off') this.#forgetFingers();
    this.update({ strokes: [], log: EMPTY_LOG, output: NO_OUTPUT, problem: undefined });
    void this.#loop();
  }

  /** Starts afresh with another program. */
  load(program: Program): void {
    this.#program = program;
    this.restart();
  }

  /** Starts the sandbox ahead of a likely touch. */
  warmUp(): void {
    if (this.state.status === 'off') this.restart();
  }

  /** Keeps an action until the sandbox is ready for it. One with no `pageTime` happens when it is sent. */
  act(action: PhoneAction, pageTime?: number): void {
    if (action.type === 'down') this.#fingers++;
    else if (action.type === 'up') this.#fingers--;
    else if (action.type === 'cancel') this.#fingers = 0;
    else if (action.type === 'gesture') this.#forgetFingers();

    if (action.type === 'gesture' && this.state.status === 'stopped') this.restart();
    this.warmUp();
    this.#run?.waiting.push({ action, pageTime });
    void this.#loop();
  }

  setVisible(visible: boolean): void {
    this.#visible = visible;
    if (visible) void this.#loop();
  }

  setSlow(slow: boolean): void {
    this.#run?.clock.setRate(slow ? SLOW_RATE : 1);
    this.update({ slow });
  }

  clearLog(): void {
    this.update({ log: EMPTY_LOG, output: NO_OUTPUT });
  }

  #forgetFingers(): void {
    this.#fingers = 0;
    this.update({ fingersLifted: this.state.fingersLifted + 1 });
  }

  async #loop(): Promise<void> {
    const run = this.#run;
    if (!run || run.looping) return;
    run.looping = true;
    this.update({ status: 'running' });
    for (let busy = true; busy;) {
      const reply = await run.link.request(await this.#nextRequest(run));
      if (run !== this.#run) return;
      const log = appendRecords(this.state.log, reply.records);
      const output = appendOutput(this.state.output, reply.output);
      if (reply.type === 'stop') {
        run.link.close();
        this.#run = undefined;
        return this.update({ status: 'stopped', problem: reply.problem, strokes: [], log, output });
      }
      const strokes = followFingers(this.state.strokes, reply.records);
      this.update({ display: reply.display, strokes, log, output });
      busy = run.waiting.length > 0 || (this.#visible && !reply.idle);
    }
    run.looping = false;
    this.update({ status: 'asleep' });
  }

  async #nextRequest(run: Run): Promise<PhoneRequest> {
    if (!run.loaded) {
      run.loaded = true;
      return { type: 'load', program: this.#program };
    }
    const now = await this.#platform.nextFrame();
    const inputs = run.waiting
      .splice(0)
      .map(({ action, pageTime = now }): PhoneInput => ({ ...action, time: run.clock.stamp(pageTime) }));
    if (run === this.#run) this.#inputs.push(...inputs);
    const until = run.clock.runTo(this.#fingers > 0 ? now - INPUT_LAG_MS : now);
    return { type: 'show', inputs, until };
  }
}
