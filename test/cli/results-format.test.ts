import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf, RIGHT, savedWork, WRONG } from '../classroom/support.js';
import { buildForTests } from '../support/build.js';
import { fixture } from '../support/exercises.js';

const { touchpath } = await buildForTests([fixture]);

test('results.json has all that version 1 wrote for the same class', () => {
  const folder = folderOf({
    'week.yaml': 'title: Week 3\nexercises:\n  - id: claim-touch\n    points: 20\n',
    'canvas.csv':
      'Student,ID,Section,Week 3 (5)\r\n"Doe, Jane",12,A,\r\n"Roe, Max",13,A,\r\n"Ek, Bo",14,A,\r\n',
    'in/doejane_12_1_touchpath-hand-in.json': savedWork({ 'claim-touch': { draft: RIGHT } }),
    'in/roemax_LATE_13_2_claim-touch.ts': WRONG,
    'in/stranger_99_3_claim-touch.ts': RIGHT,
  });
  const at = (name) => join(folder, name);
  const inputs = ['--assignment', at('week.yaml'), '--gradebook', at('canvas.csv')];
  expect(touchpath('grade', at('in'), '--out', at('out'), ...inputs).status).toBe(0);

  // A later release may add fields, and reword its sentences.
  const released = JSON.parse(
    readFileSync('test/classroom/fixtures/results-v1.json', 'utf8'),
    (key, value) => (key === 'message' || key === 'reason' ? expect.any(String) : value),
  );
  expect(JSON.parse(readFileSync(at('out/results.json'), 'utf8'))).toMatchObject(released);
});
