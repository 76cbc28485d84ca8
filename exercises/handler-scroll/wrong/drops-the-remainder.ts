// Fails: keeps what a step has left over when it wraps
import { type Handler, SystemClock, type View } from 'touchpath/engine';

const STEP_MS = 16;

// Starts again from exactly 0, and so loses the rest of that step.
export default class Ticker {
  private readonly view: View;
  private readonly handler: Handler;
  private readonly loopWidth: number;
  private speed = 0;
  private startX = 0;
  private startTime = 0;

  constructor(view: View, handler: Handler, loopWidth: number) {
    this.view = view;
    this.handler = handler;
    this.loopWidth = loopWidth;
  }

  /** `speed` is in px/s. */
  start(speed: number): void {
    this.stop();
    this.speed = speed;
    this.startX = this.view.getScrollX();
    this.startTime = SystemClock.uptimeMillis();
    this.handler.postDelayed(this.step, STEP_MS);
  }

  stop(): void {
    this.handler.removeCallbacks(this.step);
  }

  private readonly step = (): void => {
    if (!this.view.isAttachedToWindow()) return;
    const elapsed = SystemClock.uptimeMillis() - this.startTime;
    const x = this.startX + (this.speed * elapsed) / 1000;
    const wraps = x >= this.loopWidth;
    if (wraps) [this.startX, this.startTime] = [0, SystemClock.uptimeMillis()];
    this.view.scrollTo(wraps ? 0 : x, 0);
    this.handler.postDelayed(this.step, STEP_MS);
  };
}
