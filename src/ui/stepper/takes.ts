import type { PhoneInput } from '../../live/protocol.js';

/** Touches closer together than this belong to one story, as a double tap or a catch after a flick do. */
export const TAKE_PAUSE_MS = 600;
/** How long a take goes on after its last input, for what that left moving. */
const TAIL_MS = 10_000;

/** A run of inputs that is stepped through as one, and the time at which it ends. */
export interface Take {
  readonly first: number;
  readonly inputs: readonly PhoneInput[];
  readonly until: number;
}

/** The take that `time` falls in. Undefined if there are no inputs. */
export function takeAt(inputs: readonly PhoneInput[], time: number): Take | undefined {
  let fingers = 0;
  const starts = inputs.flatMap((input, at) => {
    const previous = inputs[at - 1];
    const afterPause =
      !previous || previous.type === 'gesture' || input.time - previous.time >= TAKE_PAUSE_MS;
    const starts = input.type === 'gesture' || (input.type === 'down' && fingers === 0 && afterPause);
    if (input.type === 'down') fingers++;
    else if (input.type === 'up') fingers--;
    else if (input.type !== 'move') fingers = 0;
    return starts ? [at] : [];
  });
  const first = starts.findLast((at) => (inputs[at]?.time ?? 0) <= time) ?? starts[0];
  if (first === undefined) return undefined;
  const next = starts.find((at) => at > first);
  const taken = inputs.slice(first, next);
  const tail = (taken.at(-1)?.time ?? 0) + TAIL_MS;
  return { first, inputs: taken, until: Math.min(tail, inputs[next ?? -1]?.time ?? tail) };
}
