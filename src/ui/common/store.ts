import { useLayoutEffect, useState } from 'preact/hooks';

/** State that lives outside the components, so that several can show it and tests can drive it. */
export class Store<State extends object> {
  #state: State;
  readonly #listeners = new Set<(state: State) => void>();

  constructor(initial: State) {
    this.#state = initial;
  }

  get state(): State {
    return this.#state;
  }

  /** Returns the function that ends the subscription. */
  subscribe(listener: (state: State) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  protected update(change: Partial<State>): void {
    this.#state = { ...this.#state, ...change };
    for (const listener of this.#listeners) listener(this.#state);
  }
}

/** A store's state; the component renders again when it changes. */
export function useStore<State extends object>(store: Store<State>): State {
  const [, setState] = useState(store.state);
  useLayoutEffect(() => store.subscribe(setState), [store]);
  return store.state;
}

/** One part of a store's state; the component renders again only when that part changes. */
export function useStorePart<State extends object, Key extends keyof State>(
  store: Store<State>,
  key: Key,
): State[Key] {
  const [, setPart] = useState(store.state[key]);
  useLayoutEffect(() => store.subscribe((state) => setPart(() => state[key])), [store, key]);
  return store.state[key];
}
