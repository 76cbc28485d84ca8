import { api, startTests } from 'touchpath:vitest';
import type { RunnerTask, RunnerTestCase } from 'vitest';
import { clip, LIMITS } from '../limits.js';
import type { SuiteObserver } from './grade-job.js';
import { countedTests, errorsOf, errorsOutsideTests, nameOf } from './tasks.js';

const config = {
  root: '/',
  setupFiles: [],
  tags: [],
  sequence: { hooks: 'stack', setupFiles: 'list' },
  maxConcurrency: 1,
  testTimeout: 0,
  hookTimeout: 0,
  allowOnly: false,
  taskTitleValueFormatTruncate: 40,
};

/** Runs one suite with vitest's own runner. Returns the errors that belong to no test, as of a `beforeAll`. */
export async function runSuite(observer: SuiteObserver): Promise<unknown[]> {
  api.chai.config.truncateThreshold = LIMITS.valueCharacters;
  let tests: RunnerTask[] = [];
  const runner = {
    config,
    importFile: () => observer.load(),
    onCollected(files: RunnerTask[]): void {
      tests = countedTests(files);
      observer.onCollected(tests.map(nameOf));
    },
    extendTaskContext: (context: object) => Object.assign(context, { expect: api.expect }),
    onBeforeTryTask(test: RunnerTestCase): void {
      api.expect.setState({
        assertionCalls: 0,
        expectedAssertionsNumber: null,
        isExpectingAssertions: false,
      });
      observer.onTestStart(tests.indexOf(test));
    },
    runTask: runWithShortErrors,
    onAfterTryTask: checkAssertionCount,
    onAfterRunTask: (test: RunnerTestCase) =>
      observer.onTestEnd(tests.indexOf(test), test.result?.state === 'pass' ? undefined : errorsOf(test)),
  };
  // The runner's type asks for a whole vitest configuration, of which `startTests` reads the above.
  const files = await startTests(['/suite.test.ts'], runner as unknown as Parameters<typeof startTests>[1]);
  return errorsOutsideTests(files);
}

/** vitest searches an error's message, and on a huge one that alone would use up the test's work. */
async function runWithShortErrors(test: RunnerTestCase): Promise<void> {
  try {
    await api.TestRunner.getTestFn(test)?.();
  } catch (error) {
    const { value: message } = Object.getOwnPropertyDescriptor(Object(error), 'message') ?? {};
    if (typeof message === 'string') Reflect.set(Object(error), 'message', clip(message));
    throw error;
  }
}

/** Holds a test to its `expect.assertions` and `expect.hasAssertions`. */
function checkAssertionCount(): void {
  const { assertionCalls: made, ...state } = api.expect.getState();
  if ((state.expectedAssertionsNumber ?? made) !== made) throw state.expectedAssertionsNumberErrorGen?.();
  if (state.isExpectingAssertions && made === 0) throw state.isExpectingAssertionsError;
}
