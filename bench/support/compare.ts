/** One thing to time. `prepare` is not timed; the function that it returns is. */
export interface Trial {
  readonly label: string;
  /** How many events one run plays, if a rate is wanted. */
  readonly events?: number;
  prepare(): () => void;
}

const ROUNDS = 9;
const WARM_UP_ROUNDS = 2;

/** Processor time, in ms, which other programs disturb less than they do the wall clock. */
function time({ prepare }: Trial): number {
  const run = prepare();
  const start = process.cpuUsage();
  run();
  const { user, system } = process.cpuUsage(start);
  return (user + system) / 1000;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

function describe({ label, events }: Trial, ms: number): string {
  const rate = events ? `${Math.round((events / ms) * 1000).toLocaleString('en-US')} events/s` : '';
  return `  ${label.padEnd(28)}${ms.toFixed(1).padStart(9)} ms${rate.padStart(22)}`;
}

/** Times the two in turn, so that other load falls on both alike, and prints their medians and the ratio. */
export function compare(title: string, baseline: Trial, subject: Trial): void {
  const rounds = Array.from(
    { length: WARM_UP_ROUNDS + ROUNDS },
    () => [time(baseline), time(subject)] as const,
  );
  const kept = rounds.slice(WARM_UP_ROUNDS);
  const [base, own] = [median(kept.map(([ms]) => ms)), median(kept.map(([, ms]) => ms))];
  console.log(
    `${title}\n${describe(baseline, base)}\n${describe(subject, own)}   ${(own / base).toFixed(2)}x\n`,
  );
}
