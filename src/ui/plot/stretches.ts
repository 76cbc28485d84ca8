import type { Stretch } from './lanes.js';

/** Whether a lane has too little room to put each of these in words. */
export function areTooMany(stretches: readonly Stretch[]): boolean {
  return stretches.length > 2 || (stretches.length === 2 && stretches.some(({ due }) => due !== undefined));
}
