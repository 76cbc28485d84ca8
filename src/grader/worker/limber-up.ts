import { api } from 'touchpath:vitest';
import { Device } from '../../engine/index.js';
import { compileAnswer } from '../answer/compile.js';
import { runSuite } from '../harness/run-suite.js';
import { TOURS } from './tours.js';

const ROUNDS = 80;
const ANSWER = `import { MotionEvent, View } from 'touchpath/engine';
export default class Answer extends View {
  private downX: number | null = null;
  override onTouchEvent(event: MotionEvent): boolean {
    if (event.getActionMasked() === MotionEvent.ACTION_DOWN) this.downX = event.getX();
    for (const dx of [1, -1]) this.post(() => this.scrollBy(dx * 2, 0));
    return this.downX !== null && super.onTouchEvent(event);
  }
}`;

/**
 * A new worker runs slowly until the browser has compiled what it uses most: its first check takes twice as long.
 * This gives the compiler, the engine and vitest some work while the worker waits, in small pieces, and ends early
 * once `isWanted` says so.
 */
export async function limberUp(nextTask: () => Promise<void>, isWanted: () => boolean): Promise<void> {
  const play = async (): Promise<void> => {
    for (let round = 0; round < ROUNDS && !isWanted(); round++) {
      compileAnswer(ANSWER);
      for (const tour of TOURS) {
        const device = new Device({ density: 1 + (round % 3) * 0.75 });
        device.trace.enabled = false;
        api.expect(tour(device)).not.toEqual([]);
        api.expect(device.isIdle).toBe(true);
      }
      await nextTask();
    }
  };
  await runSuite({
    load: () => api.describe('a new worker', () => api.test('limbers up', play)),
    onCollected: () => {},
    onTestStart: () => {},
    onTestEnd: nextTask,
  });
}
