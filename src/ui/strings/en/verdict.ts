export const verdict = {
  status: {
    passed: 'Passed',
    failed: 'Not yet',
    'compile-error': 'The code cannot run',
    crashed: 'The code crashed',
    timeout: 'The code was stopped',
    refused: 'The code is past a limit',
    missing: 'There is no answer',
    unavailable: 'The check could not run',
  },
  verdict: {
    checking: 'Checking…',
    unchecked: 'Run puts your code on the phone; Check grades it.',
    expected: 'The starter has the fault, so expect it to fail.',
    replay: 'Replay',
    stale: 'You have edited the code since this check.',
    title: 'Verdict',
    tally: (passed: number, total: number): string => `${passed} of ${total} tests pass`,
    points: (score: number, max: number): string => `${score} of ${max} points`,
    moreFailures: (count: number): string => `${count} more that ${count === 1 ? 'fails' : 'fail'}`,
    passes: (count: number): string => `${count} that ${count === 1 ? 'passes' : 'pass'}`,
  },
};
