import { PhoneHost } from './host.js';
import { Playback } from './playback.js';
import type { Frame, PhoneInput, PhoneRequest, Program } from './protocol.js';

/** Longer than any named gesture and the animation that it leaves behind. */
const REHEARSAL_MS = 10_000;

function ask(host: PhoneHost, request: PhoneRequest): Frame {
  const { console } = globalThis;
  Object.assign(globalThis, { console: host.console });
  try {
    const reply = host.handle(request);
    if (reply.type === 'stop') throw new Error(`A program of the course stopped. ${reply.problem.message}`);
    return reply;
  } finally {
    globalThis.console = console;
  }
}

/** A program's first frame. It runs in this process, so it is only ever one of the course's own. */
export function firstFrame(program: Program): Frame {
  return ask(new PhoneHost(), { type: 'load', program });
}

function inputsAfter({ gestures: labels }: Frame, gestures: readonly string[]): PhoneInput[] {
  return gestures.map((gesture, turn) => {
    const index = labels.indexOf(gesture);
    if (index < 0) throw new Error(`The scene has no gesture "${gesture}". It has: ${labels.join(', ')}.`);
    return { type: 'gesture', index, time: turn * REHEARSAL_MS };
  });
}

/** The inputs that play a program's named gestures in turn, each to its end. */
export function inputsFor(program: Program, gestures: readonly string[]): PhoneInput[] {
  return inputsAfter(firstFrame(program), gestures);
}

/** Plays named gestures of one of the course's own programs in turn, and films the last. */
export function rehearse(program: Program, ...gestures: readonly string[]): Playback {
  const host = new PhoneHost();
  let frame = ask(host, { type: 'load', program });
  const inputs = inputsAfter(frame, gestures);
  for (const input of inputs) {
    const type = input === inputs.at(-1) ? 'film' : 'skip';
    frame = ask(host, { type, inputs: [input], until: input.time + REHEARSAL_MS });
  }
  const { display: start, records, output } = frame;
  return new Playback(frame.film ?? { start, records, shots: [], cut: false }, output);
}
