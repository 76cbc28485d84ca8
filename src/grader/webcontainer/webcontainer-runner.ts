import type { ExerciseBundle } from '../exercise.js';
import type { Job, Report } from '../harness/protocol.js';
import { clip } from '../limits.js';
import { type Driver, type GradeOptions, gradeWith, type Runner } from '../runner.js';
import type { Verdict } from '../verdict.js';
import { asTree, type Container, type ContainerApi, execute, unlessAborted } from './container.js';
import { ContainerFailure, type Phase } from './failure.js';
import { INSTALL, type Project } from './layout.js';
import { runVitest } from './run-vitest.js';
import { StepClock } from './step-clock.js';

/** How long each phase may take. `boot()` never settles if its host cannot be reached. */
const PHASE_SECONDS: Readonly<Record<Phase, number>> = { boot: 30, install: 120, run: 120 };

export interface Progress {
  /** `idle` is before the install has succeeded, and `ready` after. */
  readonly phase: Phase | 'idle' | 'ready';
  /** The latest line that npm printed. */
  readonly line?: string;
}

export interface ContainerOptions {
  readonly api: ContainerApi;
  readonly project: Project;
  /** Compiles within a time limit, as the worker runner does. */
  readonly compile: Driver['compile'];
  readonly apiKey?: string;
  readonly onProgress?: (progress: Progress) => void;
}

interface Preparation {
  readonly container: Promise<Container>;
  readonly stop: AbortController;
}

/**
 * Grades with the real vitest in a WebContainer. A page can have only one, so make one runner and keep it.
 * `prepare` and `grade` reject with a `ContainerFailure` when the container lets them down.
 */
export class WebContainerRunner implements Runner {
  readonly #options: ContainerOptions;
  /** Each phase under way, so that the container's own errors can end it. */
  readonly #phases = new Map<AbortController, Phase>();
  #boot: Promise<Container> | undefined;
  #preparation: Preparation | undefined;
  #isInstalled = false;
  #checks = 0;

  constructor(options: ContainerOptions) {
    this.#options = options;
    if (options.apiKey) options.api.configureAPIKey(options.apiKey);
  }

  /** Boots and installs, once. It outlasts a check that gives way to another; only `dispose` stops it. */
  async prepare(): Promise<void> {
    await this.#prepared();
  }

  /** A file that is too large or does not compile is judged without waiting for the container. */
  grade(source: string, exercise: ExerciseBundle, options?: GradeOptions): Promise<Verdict> {
    const clock = new StepClock();
    const driver: Driver = {
      now: () => clock.now(),
      compile: this.#options.compile,
      start: (job, onReport, onError) => {
        const stop = new AbortController();
        this.#run(job, stop.signal, clock, onReport).catch((error: Error) => {
          if (!stop.signal.aborted) onError(error);
        });
        return () => stop.abort();
      },
    };
    return gradeWith(driver, source, exercise, options);
  }

  /** Stops a boot or install that is under way. The container is kept, and the next call takes up from there. */
  dispose(): void {
    if (this.#isInstalled) return;
    this.#preparation?.stop.abort();
    this.#preparation = undefined;
  }

  async #run(
    job: Job,
    stop: AbortSignal,
    clock: StepClock,
    onReport: (report: Report) => void,
  ): Promise<void> {
    const container = await unlessAborted(this.#prepared(), stop);
    const folder = `check-${++this.#checks}`;
    await this.#during('run', stop, (signal) =>
      runVitest(container, { job, folder, signal, clock, onReport }),
    );
  }

  #prepared(): Promise<Container> {
    if (!this.#preparation) {
      const stop = new AbortController();
      const container = this.#bootAndInstall(stop.signal).catch((error: unknown) => {
        if (this.#preparation?.stop === stop) this.#preparation = undefined;
        throw error;
      });
      this.#preparation = { container, stop };
    }
    return this.#preparation.container;
  }

  async #bootAndInstall(stop: AbortSignal): Promise<Container> {
    const container = await this.#during('boot', stop, () => this.#bootOnce());
    await this.#during('install', stop, async (signal) => {
      // An install that was cut short may have left half a package.
      await container.fs.rm('node_modules', { recursive: true, force: true });
      await container.mount(asTree(this.#options.project));
      const onLine = (line: string): void =>
        this.#options.onProgress?.({ phase: 'install', line: clip(line) });
      const { code, output } = await execute(container, INSTALL, signal, onLine);
      if (code !== 0) throw new Error(`npm ended with code ${code}.\n${output}`.trim());
      this.#isInstalled = true;
    });
    return container;
  }

  /** A boot cannot be stopped, and a second would wait behind it. Only one that has failed is tried again. */
  #bootOnce(): Promise<Container> {
    this.#boot ??= this.#options.api.WebContainer.boot({ coep: 'require-corp' }).then(
      (container) => {
        container.on('error', ({ message }) => {
          for (const [end, phase] of this.#phases) end.abort(new ContainerFailure(phase, message));
        });
        return container;
      },
      (error: unknown) => {
        this.#boot = undefined;
        throw error;
      },
    );
    return this.#boot;
  }

  /** Does the work of one phase: shows it, limits its time, and stops what it started however it ends. */
  async #during<T>(phase: Phase, stop: AbortSignal, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    stop.throwIfAborted();
    const end = new AbortController();
    const signal = AbortSignal.any([stop, end.signal]);
    const seconds = PHASE_SECONDS[phase];
    const timer = setTimeout(() => end.abort(new ContainerFailure(phase, '', seconds)), seconds * 1000);
    this.#phases.set(end, phase);
    this.#showProgress();
    try {
      return await unlessAborted(work(signal), signal);
    } catch (error) {
      throw stop.aborted ? stop.reason : ContainerFailure.from(phase, error);
    } finally {
      clearTimeout(timer);
      end.abort();
      this.#phases.delete(end);
      this.#showProgress();
    }
  }

  #showProgress(): void {
    const phase = [...this.#phases.values()].at(-1) ?? (this.#isInstalled ? 'ready' : 'idle');
    this.#options.onProgress?.({ phase });
  }
}
