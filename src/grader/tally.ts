import { plainText } from './answer/compiled-answer.js';
import { atLine } from './answer/describe-error.js';
import type { Report } from './harness/protocol.js';
import { LIMITS } from './limits.js';
import { makeVerdict, type Problem, type TestVerdict, type Verdict, type VerdictStatus } from './verdict.js';

/** Builds a verdict from a sandbox's reports. It lives outside, so it outlasts a sandbox that is stopped. */
export class Tally {
  readonly #source: string;
  readonly #points: number;
  #tests: TestVerdict[] = [];
  #running: number | undefined;
  #loopLine = 0;

  constructor(source: string, points: number) {
    this.#source = source;
    this.#points = points;
  }

  /** Returns the verdict once a report has settled it. */
  add(report: Report): Verdict | undefined {
    switch (report.kind) {
      case 'step':
        this.#running = report.test;
        this.#loopLine = 0;
        return undefined;
      case 'collected':
        this.#tests = report.names.map((name) => ({ name, status: 'skipped' }));
        return undefined;
      case 'result':
        this.#record(report.test, { status: report.problem ? 'failed' : 'passed', ...report.problem });
        return undefined;
      case 'looping':
        this.#loopLine = report.line;
        return report.turns >= LIMITS.loopTurns ? this.#timeOut() : undefined;
      case 'compiling':
      case 'worked':
      case 'console':
      case 'footage':
        return undefined;
      case 'exhausted':
        return report.resource === 'time' ? this.#timeOut() : this.#runOutOfMemory();
      case 'uncompilable':
        return this.#stop('compile-error', report.problem);
      case 'stopped':
        return this.#stop(report.status, report.problem);
      case 'done': {
        const passed = this.#tests.length > 0 && this.#tests.every((test) => test.status === 'passed');
        return makeVerdict(passed ? 'passed' : 'failed', this.#points, this.#tests);
      }
    }
  }

  #timeOut(): Verdict {
    const advice = this.#loopLine
      ? 'Does this loop ever end?'
      : 'Look for something that repeats without end.';
    const reason = `Your code ran too long ${this.#where()} and was stopped. ${advice}`;
    return this.#stop('timeout', atLine({ source: plainText(this.#source) }, this.#loopLine, reason));
  }

  #runOutOfMemory(): Verdict {
    const limit = `${LIMITS.memoryBytes / 2 ** 20} MB`;
    return this.#stop('crashed', { message: `Your code used up its ${limit} of memory ${this.#where()}.` });
  }

  #where(): string {
    if (this.#running !== undefined) return `in the test "${this.#tests[this.#running]?.name}"`;
    return this.#tests.length === 0 ? 'while its file was loading' : 'while the tests were being set up';
  }

  #stop(status: VerdictStatus, problem: Problem): Verdict {
    if (this.#running !== undefined) {
      this.#record(this.#running, { status: status === 'timeout' ? status : 'failed', ...problem });
    }
    return makeVerdict(status, this.#points, this.#tests, problem);
  }

  #record(index: number, outcome: Omit<TestVerdict, 'name'>): void {
    const test = this.#tests[index];
    if (test) this.#tests[index] = { name: test.name, ...outcome };
  }
}
