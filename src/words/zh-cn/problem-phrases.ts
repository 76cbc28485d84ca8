import type { Phrases } from '../phrasebook.js';

/** What the compiler, the sandbox and the engine say about code that cannot run or was stopped. */
export const PROBLEM_PHRASES: Phrases = {
  'Line {#line}: {reason}': '第 {line} 行：{reason}',
};
