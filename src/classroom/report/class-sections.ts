// The parts of the report that are about the class as a whole.
import type { VerdictStatus } from '../../grader/verdict.js';
import type { Results } from '../results.js';
import { count, groupBy } from '../words.js';
import { html, type Html } from './html.js';
import { BINS, hardTests, mean, median, resultsFor, round, spreadOf, starterTotal } from './statistics.js';

const HARD_TESTS_SHOWN = 10;
const OUTCOMES = {
  passed: 'Passed',
  failed: 'Failed a test',
  stopped: 'Could not finish',
  missing: 'Missing',
};
const SAME_AS = { starter: 'The starter, unchanged', solution: 'The exercise’s own solution' };

export const outcomeOf = (status: VerdictStatus): keyof typeof OUTCOMES =>
  status === 'passed' || status === 'failed' || status === 'missing' ? status : 'stopped';

export const section = (title: string, about: string, body: Html | false): Html =>
  html`<section>
    <header>
      <h2>${title}</h2>
      <p>${about}</p>
    </header>
    ${body}
  </section>`;

const titleOf = ({ exercises }: Results, id: string): string =>
  exercises.find((one) => one.id === id)?.title ?? id;

export function spread({ students }: Results): Html {
  const scores = students.map(({ score }) => score);
  const bins = spreadOf(students);
  const figures = [
    ['Median', round(median(scores))],
    ['Mean', round(mean(scores))],
    ['Lowest', scores.reduce((a, b) => Math.min(a, b))],
    [
      'Full marks',
      `${students.filter(({ score, maxScore }) => score === maxScore).length} of ${students.length}`,
    ],
  ] as const;
  const step = 100 / BINS;
  const labelOf = (number: number, bin: number): string =>
    `${count(number, 'student')} from ${bin * step}% to ${(bin + 1) * step}%`;
  return html`<div class="tp-card spread">
    <dl>
      ${figures.map(
        ([name, value]) =>
          html`<div>
            <dt class="tp-label">${name}</dt>
            <dd>${value}</dd>
          </div>`,
      )}
    </dl>
    <figure>
      <figcaption class="tp-label">Students, by share of the points</figcaption>
      <div class="bins" role="img" aria-label="${bins.map(labelOf).join(', ')}">
        ${bins.map((number) => html`<div>${number || ''}<i style="--share: ${round(number / Math.max(...bins))}"></i></div>`)}
      </div>
      <div class="axis" aria-hidden="true">
        ${[0, 20, 40, 60, 80, 100].map((share) => html`<span>${share}%</span>`)}
      </div>
    </figure>
  </div>`;
}

function describeCredit(results: Results): string {
  if (results.credit === 'beyond-starter') return 'Only tests passed beyond the starter’s count earn points.';
  const total = starterTotal(results);
  if (total === 0) return '';
  return `Unchanged starters earn ${count(total, 'point')} in all. To make that 0, grade with “--credit beyond-starter”.`;
}

export function exerciseSection(all: Results): Html {
  const { exercises, students } = all;
  const outcomes = Object.entries(OUTCOMES) as [keyof typeof OUTCOMES, string][];
  const rows = exercises.map(({ id, title, points, starter }, at) => {
    const results = resultsFor(id, students);
    const groups = groupBy(results, ({ status }) => outcomeOf(status));
    const parts = outcomes.flatMap(([outcome, label]) => {
      const number = groups.get(outcome)?.length;
      return number ? [{ outcome, number, label: `${number} ${label.toLowerCase()}` }] : [];
    });
    return html`<li class="split">
      <div>
        <strong>${at + 1}. ${title}</strong
        ><small
          >Mean ${round(mean(results.map(({ score }) => score)))} of
          ${count(points, 'point')}${starter && starter.score > 0 && ` · the starter earns ${starter.score}`}</small
        >
      </div>
      <div>
        <div class="bar">
          ${parts.map(({ outcome, number }) => html`<i class="${outcome}" style="flex: ${number}"></i>`)}
        </div>
        <small class="key"
          >${parts.map(({ outcome, label }) => html`<span class="${outcome}">${label}</span> `)}</small
        >
      </div>
    </li>`;
  });
  return section(
    'Exercises',
    `How the class did on each. ${describeCredit(all)}`,
    html`<ul class="tp-card rows">
      ${rows}
    </ul>`,
  );
}

export function hardTestSection(results: Results): Html {
  const rows = hardTests(results)
    .slice(0, HARD_TESTS_SHOWN)
    .map(
      ({ id, name, failed, of, commonestMessage }) =>
        html`<li class="split">
          <div>
            <strong>${name}</strong><small>${titleOf(results, id)}</small>
            <p class="message">${commonestMessage}</p>
          </div>
          <div>
            <div class="bar">
              <i class="failed" style="flex: ${failed}"></i
              >${failed < of && html`<i class="missing" style="flex: ${of - failed}"></i>`}
            </div>
            <small>${failed} of ${of} failed</small>
          </div>
        </li>`,
    );
  const about = rows.length > 0 ? 'Each with its commonest message.' : 'No answer failed a test.';
  return section(
    'Tests that most students failed',
    about,
    rows.length > 0 &&
      html`<ol class="tp-card rows">
        ${rows}
      </ol>`,
  );
}

export function identicalSection(results: Results): Html {
  const rows = results.identical.map(
    ({ id, students, sameAs }) =>
      html`<li class="group">
        <div>
          <strong>${titleOf(results, id)}</strong>
          <small>${count(students.length, 'student')}${sameAs && ` · ${SAME_AS[sameAs]}`}</small>
        </div>
        <p class="names">${students.map((student) => html`<span>${student}</span> `)}</p>
      </li>`,
  );
  const about =
    rows.length > 0
      ? 'Alike but for comments, spacing and types. Short answers often agree by chance.'
      : 'No two students handed in the same code.';
  return section(
    'Identical answers',
    about,
    rows.length > 0 &&
      html`<ul class="tp-card rows">
        ${rows}
      </ul>`,
  );
}
