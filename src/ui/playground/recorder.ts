import type { TraceRecord } from '../../engine/trace/records.js';
import type { PhoneAction, Program } from '../../live/protocol.js';
import { PhoneSession, type Platform } from '../phone/session.js';
import { TAKE_PAUSE_MS } from '../stepper/takes.js';

const BLANK = { time: 0, width: 360, height: 640, density: 1, windows: [] };

interface Owner {
  program(): Program;
  /** Called whenever the last finger lifts, with every event made by hand since the phone started. */
  onTouches(inputs: readonly TraceRecord[]): void;
}

/** A phone whose touches become a gesture. Each begins on a new phone, as its replays will. */
export class Recorder extends PhoneSession {
  /** While true, touches join the gesture however long the pause between them. */
  isRecording = false;
  readonly #owner: Owner;
  readonly #fingers = new Set<number>();
  /** Undefined until this life of the phone is touched by hand. */
  #inputs: TraceRecord[] | undefined;
  #lastTouch = 0;

  constructor(platform: Platform, owner: Owner) {
    super(
      { program: { scene: '', answer: '' }, display: BLANK, gestures: [] },
      {
        ...platform,
        connect: () => {
          const link = platform.connect();
          return {
            close: link.close,
            request: async (request) => {
              const life = this.#inputs;
              const reply = await link.request(request);
              if (life && life === this.#inputs) this.#hear(life, reply.records, reply.type === 'stop');
              return reply;
            },
          };
        },
      },
    );
    this.#owner = owner;
  }

  /** Plays the sketch's gesture from the start. */
  play(): void {
    this.reset();
    super.act({ type: 'gesture', index: 0 });
  }

  reset(): void {
    this.load(this.#owner.program());
  }

  override warmUp(): void {
    if (this.state.status === 'off') this.reset();
  }

  override restart(answer?: string): void {
    this.#inputs = undefined;
    this.#fingers.clear();
    super.restart(answer);
  }

  override act(action: PhoneAction, pageTime?: number): void {
    const now = pageTime ?? this.#lastTouch;
    if (action.type === 'down' && this.#fingers.size === 0) {
      const joins = this.#inputs && (this.isRecording || now - this.#lastTouch < TAKE_PAUSE_MS);
      if (!joins) {
        // This finger belongs to the new phone, so the screen must not forget it.
        const { fingersLifted } = this.state;
        this.reset();
        this.update({ fingersLifted });
        this.#inputs = [];
      }
    }
    if (action.type === 'down') this.#fingers.add(action.id);
    else if (action.type === 'up') this.#fingers.delete(action.id);
    else if (action.type === 'cancel') this.#fingers.clear();
    this.#lastTouch = now;
    super.act(action, pageTime);
  }

  #hear(inputs: TraceRecord[], records: readonly TraceRecord[], hasStopped: boolean): void {
    const added = records.filter((record) => record.kind === 'input');
    inputs.push(...added);
    const lifted = added.some(({ event }) => event.action === 'UP' || event.action === 'CANCEL');
    if (lifted || (hasStopped && inputs.length > 0)) this.#owner.onTouches([...inputs]);
  }
}
