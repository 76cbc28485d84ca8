import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Store } from './store.js';

/** Longer than the gap between two frames of a movement. */
const STILL_MS = 150;

export interface Pace<State> {
  /** Whether a state must be shown at once. Any other waits until the changes pause. */
  isUrgent(state: State, shown: State): boolean;
  /** The longest that a state waits for such a pause. */
  readonly mostMs?: number;
}

/** A store's state, for a component that is too costly to render at each of its changes. */
export function usePaced<State extends object>(store: Store<State>, pace: Pace<State>): State {
  const [shown, setShown] = useState(store.state);
  const latestPace = useRef(pace);
  latestPace.current = pace;

  useLayoutEffect(() => {
    let last = { state: store.state, time: performance.now() };
    let timer: ReturnType<typeof setTimeout> | undefined;
    let frame = 0;
    const stopWaiting = (): void => {
      clearTimeout(timer);
      cancelAnimationFrame(frame);
    };
    const show = (): void => {
      stopWaiting();
      last = { state: store.state, time: performance.now() };
      setShown(store.state);
    };
    const unsubscribe = store.subscribe((state) => {
      const { isUrgent, mostMs = Infinity } = latestPace.current;
      if (isUrgent(state, last.state)) return show();
      stopWaiting();
      // At the start of a frame, so that rendering and painting take up one frame and not two.
      if (performance.now() - last.time > mostMs) frame = requestAnimationFrame(show);
      else timer = setTimeout(show, STILL_MS);
    });
    show();
    return () => {
      unsubscribe();
      stopWaiting();
    };
  }, [store]);
  return shown;
}
