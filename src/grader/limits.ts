/**
 * What an answer may use. A step is one test, or the loading of the answer's file.
 * docs/grading.md states these figures; keep the two alike.
 */
export const LIMITS = {
  answerBytes: 100_000,
  messageCharacters: 1_000,
  /** Of a value that a failed test shows. vitest's own 40 would hide where two lists differ. */
  valueCharacters: 300,
  consoleLines: 200,
  /** Turns of the answer's own loops in one step. Counted alike in every runner. */
  loopTurns: 1_000_000,
  /**
   * Calls and jumps that QuickJS makes in one step, the engine's and the suite's included. It is about a
   * second's worth, and six times what the heaviest test of pager-outer-intercept takes.
   */
  work: 6_000_000,
  /** Promise callbacks in a row, in QuickJS. An endless chain meets this before it fills the memory. */
  microtasks: 50_000,
  /** The backstop for a step whose time goes where nothing counts it, as in a slow built-in. */
  stepMilliseconds: 2_000,
  startMilliseconds: 20_000,
  memoryBytes: 128 * 1024 * 1024,
  stackBytes: 256 * 1024,
  /** Of a stack trace. Enough to find the answer's frame under an exception from far inside the engine. */
  stackFrames: 100,
} as const;

/** The limit is on the answer as UTF-8. UTF-16 takes up to twice that, and a mark. */
export const MAX_ANSWER_FILE_BYTES = 2 * LIMITS.answerBytes + 2;

/** Cuts text that an answer may have made arbitrarily long. */
export function clip(text: string): string {
  return text.length > LIMITS.messageCharacters ? `${text.slice(0, LIMITS.messageCharacters)}…` : text;
}
