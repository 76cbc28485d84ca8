import type { JSX } from 'preact';
import type { AssignmentOutline, LinkFault } from '../../classroom/assignment/link.js';
import { sum } from '../../classroom/words.js';
import { workOn } from '../../progress/format.js';
import { standingOf } from '../../progress/work.js';
import { InlineCode } from '../common/InlineCode.js';
import { ExerciseRow } from '../progress/CourseMap.js';
import { Overview } from '../progress/Overview.js';
import { useSavedWork } from '../progress/use-saved-work.js';
import { type ExerciseLink, stepTo } from '../site/outline.js';
import { usePages } from '../site/use-pages.js';
import { Language, useStrings } from '../strings/index.js';
import { HandIn } from './HandIn.js';
import { exerciseHref, type OpenAssignment, useLinkedAssignment } from './use-assignment.js';
import './assignment.css';

/** An exercise that has no page here. */
function ElsewhereRow({ id, points, own }: AssignmentOutline['exercises'][number]): JSX.Element {
  const { assignment: strings, exercise } = useStrings();
  return (
    <li class="assignment-elsewhere">
      <p class="map-exercise-title">{own ?? id}</p>
      <p class="map-facts">
        {[own !== undefined && strings.own.fact, exercise.points(points)].filter(Boolean).join(' · ')}
      </p>
      {own === undefined ? (
        <p>{strings.absent}</p>
      ) : (
        <ol>
          {strings.own.steps(id).map((step) => (
            <li key={step}>
              <InlineCode text={step} />
            </li>
          ))}
        </ol>
      )}
    </li>
  );
}

function Contents({
  assignment,
  course,
}: {
  assignment: OpenAssignment;
  course: readonly ExerciseLink[];
}): JSX.Element {
  const pages = usePages();
  const {
    course: words,
    exercise: strings,
    assignment: { finished, own: ownWords },
  } = useStrings();
  const { progress } = useSavedWork();
  const { title, exercises, token } = assignment;
  const links = exercises.map(({ id, points, own }) => {
    const page = own === undefined ? course.find((one) => one.id === id) : undefined;
    return page && { ...page, points, href: exerciseHref(pages, id, token) };
  });
  const here = links.filter((link) => link !== undefined);
  const next = here.find(({ id }) => standingOf(workOn(progress, id)) !== 'passed');
  const ownIds = exercises.filter(({ own }) => own !== undefined).map(({ id }) => id);

  return (
    <>
      <header>
        <h2>{title}</h2>
        <p>
          {words.exercises(exercises.length)} · {strings.points(sum(exercises.map(({ points }) => points)))}
          {ownIds.length > 0 && ` · ${ownWords.count(ownIds.length)}`}
        </p>
      </header>
      {here.length > 0 && (
        <Overview
          exercises={here}
          known={course}
          progress={progress}
          onward={next && { ...stepTo('exercise', next), reason: 'next' }}
          finished={finished}
        />
      )}
      <ul class="assignment-exercises tp-card">
        {exercises.map((one, at) =>
          links[at] ? (
            <ExerciseRow key={one.id} exercise={links[at]} work={workOn(progress, one.id)} />
          ) : (
            <ElsewhereRow key={one.id} {...one} />
          ),
        )}
      </ul>
      {here.length > 0 && <HandIn ids={here.map(({ id }) => id)} ownIds={ownIds} />}
    </>
  );
}

function Fault({ fault }: { fault: LinkFault }): JSX.Element {
  const pages = usePages();
  const strings = useStrings().assignment;
  return (
    <div class="assignment-fault tp-card" role="alert">
      <h2>{strings.faults[fault].title}</h2>
      <p>{strings.faults[fault].advice}</p>
      <a class="tp-button" href={pages.course()}>
        {strings.wholeCourse}
      </a>
    </div>
  );
}

/** The assignment that the page's link holds, with the student's progress through it. */
export function AssignmentPage({
  course,
  lang,
}: {
  course: readonly ExerciseLink[];
  lang: string;
}): JSX.Element {
  const linked = useLinkedAssignment();
  return (
    <Language.Provider value={lang}>
      <div class="assignment course-map not-content">
        {typeof linked === 'string' && <Fault fault={linked} />}
        {typeof linked === 'object' && <Contents key={linked.token} assignment={linked} course={course} />}
      </div>
    </Language.Provider>
  );
}
