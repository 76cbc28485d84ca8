import type { Verdict } from '../../../grader/verdict.js';
import type { ContainerFailure, Phase } from '../../../grader/webcontainer/failure.js';
import type { Progress, WebContainerRunner } from '../../../grader/webcontainer/webcontainer-runner.js';
import { Store } from '../../common/store.js';
import type { Grade } from '../attempt.js';
import type * as BuiltIn from './built-in-runner.js';
import { defaultRunner, recallChoice, rememberChoice, type RunnerName } from './choice.js';
import { fetchExercise } from './fetch-exercise.js';

/** Why the built-in runner grades, though WebContainer is chosen. */
export interface Fallback {
  readonly cause: 'isolation' | 'load' | Phase;
  readonly pastSeconds?: number;
  /** What the service or npm said. */
  readonly detail?: string;
}

export interface RunnersState {
  readonly choice: RunnerName;
  readonly progress: Progress;
  /** It stays until the learner tries again, so that no later check waits for the same failure. */
  readonly fallback?: Fallback;
}

/** The ways to grade one exercise, and the learner's choice among them. Each is loaded when first needed. */
export class Runners extends Store<RunnersState> {
  readonly #id: string;
  #builtIn: typeof BuiltIn | undefined;
  #loading: Promise<WebContainerRunner> | undefined;
  #container: WebContainerRunner | undefined;
  /** Aborted to call off all that waits for the container. */
  #wanted = new AbortController();

  constructor(id: string) {
    super({ choice: defaultRunner(), progress: { phase: 'idle' } });
    this.#id = id;
  }

  readonly grade: Grade = async (source, signal) => {
    const verdict = this.#usesContainer() ? await this.#gradeInContainer(source, signal) : undefined;
    return verdict ?? (await this.#loadBuiltIn()).grade(this.#id, source, signal);
  };

  /** Takes up the choice of an earlier visit. It starts nothing. */
  restore(): void {
    this.update({ choice: recallChoice() ?? this.state.choice });
  }

  /** Choosing WebContainer starts it, also after it has failed. */
  choose(choice: RunnerName): void {
    rememberChoice(choice);
    this.cancel();
    this.update({ choice, fallback: undefined });
    this.#prepareContainer();
  }

  /** Gets ready for a check without fetching the suite. What fails here is met again, and told, at the check. */
  warmUp(): void {
    this.#loadBuiltIn()
      .then((builtIn) => builtIn.warmUp())
      .catch(() => {});
    if (!this.#loading) this.#prepareContainer();
  }

  /** Stops the container's boot or install. A check is stopped by its own signal. */
  cancel(): void {
    this.#wanted.abort();
    this.#wanted = new AbortController();
    if (this.#container) this.#container.dispose();
    else this.update({ progress: { phase: 'idle' } });
  }

  /** Kept, because even a second `import()` takes a turn, and the page would repaint before the check began. */
  async #loadBuiltIn(): Promise<typeof BuiltIn> {
    return (this.#builtIn ??= await import('./built-in-runner.js'));
  }

  #usesContainer(): boolean {
    return this.state.choice === 'webcontainer' && !this.state.fallback;
  }

  #prepareContainer(): void {
    if (this.#usesContainer()) void this.#withContainer(this.#wanted.signal, (runner) => runner.prepare());
  }

  async #gradeInContainer(source: string, check: AbortSignal): Promise<Verdict | undefined> {
    const signal = AbortSignal.any([check, this.#wanted.signal]);
    const exercise = await fetchExercise(this.#id);
    const verdict = await this.#withContainer(signal, (runner) => runner.grade(source, exercise, { signal }));
    signal.throwIfAborted();
    return verdict;
  }

  /** Resolves with nothing if it is called off, or if the container fails, which the state then explains. */
  async #withContainer<T>(
    signal: AbortSignal,
    use: (runner: WebContainerRunner) => Promise<T>,
  ): Promise<T | undefined> {
    if (signal.aborted) return undefined;
    if (!globalThis.crossOriginIsolated) {
      this.update({ fallback: { cause: 'isolation' } });
      return undefined;
    }
    try {
      const runner = this.#container ?? (await this.#load());
      return signal.aborted ? undefined : await use(runner);
    } catch (error) {
      const { phase = 'load', pastSeconds, message } = error as Partial<ContainerFailure>;
      if (!signal.aborted) this.update({ fallback: { cause: phase, pastSeconds, detail: message } });
      return undefined;
    }
  }

  #load(): Promise<WebContainerRunner> {
    this.update({ progress: { phase: 'boot' } });
    return (this.#loading ??= this.#createContainer());
  }

  async #createContainer(): Promise<WebContainerRunner> {
    try {
      const { createContainerRunner } = await import('./container-runner.js');
      return (this.#container = await createContainerRunner((progress) => this.update({ progress })));
    } catch (error) {
      this.#loading = undefined;
      throw error;
    } finally {
      // From here on the runner tells its own progress.
      this.update({ progress: { phase: 'idle' } });
    }
  }
}
