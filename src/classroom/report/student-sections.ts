// The parts of the report that name students and their files.
import {
  type ExerciseResult,
  type GradebookOutcome,
  NO_ANSWER,
  type Results,
  type StudentResult,
} from '../results.js';
import { count, groupBy } from '../words.js';
import { outcomeOf, section } from './class-sections.js';
import { html, type Html } from './html.js';

const SHOWN_FILES = 3;
const SYSTEMS = { canvas: 'Canvas gradebook', moodle: 'Moodle worksheet' };

function scoreCell({ status, score, message, unchanged }: ExerciseResult): Html {
  const outcome = outcomeOf(status);
  if (outcome === 'missing') {
    return message === NO_ANSWER
      ? html`<td class="missing">missing</td>`
      : html`<td class="stopped">${score}<small>unreadable</small></td>`;
  }
  const remark = outcome === 'stopped' ? status : unchanged && 'starter';
  return html`<td class="${outcome}">${score}${remark && html`<small>${remark}</small>`}</td>`;
}

function studentRow({ student, late, feedback, exercises, score }: StudentResult): Html {
  const href = feedback.split('/').map(encodeURIComponent).join('/');
  return html`<tr>
    <th scope="row"><a href="${href}">${student}</a>${late && html` <span class="late">late</span>`}</th>
    <td class="total">${score}</td>
    ${exercises.map(scoreCell)}
  </tr>`;
}

export function studentSection({ exercises, students }: Results): Html {
  const heads = exercises.map(
    ({ title }, at) => html`<th scope="col"><abbr title="${title}">${at + 1}</abbr></th>`,
  );
  const table = html`<div class="tp-card scores" tabindex="0" role="group" aria-label="Scores">
    <table>
      <thead>
        <tr>
          <th scope="col">Student</th>
          <th scope="col">Total</th>
          ${heads}
        </tr>
      </thead>
      <tbody>
        ${students.map(studentRow)}
      </tbody>
    </table>
  </div>`;
  return section(
    'Students',
    'Points for each exercise, by its number above. A name opens its feedback.',
    table,
  );
}

export function gradebookSection(outcome: GradebookOutcome): Html {
  const { system, file, column, scaledTo, filled, unmatched, replaced, withoutSubmission } = outcome;
  const scaled = scaledTo === undefined ? '' : `, scaled to ${count(scaledTo, 'point')}`;
  const list = (title: string, body: Html): Html => html`<li><strong>${title}</strong>${body}</li>`;
  const names = (texts: readonly string[]): Html =>
    html`<p class="names">${texts.map((text) => html`<span>${text}</span> `)}</p>`;
  const rows = [
    unmatched.length > 0 &&
      html`<li class="attention">
        <strong>Not filled in</strong>
        ${unmatched.map(({ student, reason }) => html`<p><b>${student}</b> ${reason}</p>`)}
      </li>`,
    replaced.length > 0 &&
      list(
        'An earlier grade was replaced',
        names(replaced.map(({ student, was }) => `${student} (was ${was})`)),
      ),
    withoutSubmission.length > 0 && list('No submission, so left as they were', names(withoutSubmission)),
  ].filter(Boolean);
  const about = `${count(filled, 'grade')} in “${column}” of ${file}${scaled}.`;
  return section(
    SYSTEMS[system],
    about,
    rows.length > 0 &&
      html`<ul class="tp-card rows">
        ${rows}
      </ul>`,
  );
}

/** Files with the same note share it, so that a folder of pictures takes one line until it is opened. */
function noteList(notes: Results['notes']): Html[] {
  return [...groupBy(notes, ({ note }) => note)].map(([note, group]) => {
    const files = group.map(({ file }) => html`<code>${file}</code>`);
    const rest = files.slice(SHOWN_FILES);
    return html`<div class="note">
      ${files.slice(0, SHOWN_FILES)}
      ${
        rest.length > 0 &&
        html`<details>
          <summary>${rest.length} more</summary>
          ${rest}
        </details>`
      }
      <p>${note}</p>
    </div>`;
  });
}

export function fileSection({ students, notes }: Results): Html {
  const rows = [...students, { student: 'Other files', notes }]
    .filter((owner) => owner.notes.length > 0)
    .map(
      (owner) =>
        html`<li class="files">
          <strong>${owner.student}</strong>
          <div>${noteList(owner.notes)}</div>
        </li>`,
    );
  const about =
    rows.length > 0 ? 'Each file that was not used, and each choice that was made.' : 'Every file was used.';
  return section(
    'Files',
    about,
    rows.length > 0 &&
      html`<ul class="tp-card rows">
        ${rows}
      </ul>`,
  );
}
