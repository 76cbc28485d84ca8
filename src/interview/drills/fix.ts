// Which one change fixes it? Each option removes a suspect. One suspect, drawn evenly, is the cause, and the others
// are harmless look-alikes that a misconception would blame.
import type { Misconception } from '../misconceptions.js';
import type { Random } from '../random.js';
import { search } from './beliefs.js';
import type { Change, Goal, Puzzle } from './drill.js';
import type { Level } from './id.js';
import { remembered, Run } from './run.js';
import { QUICK_MS, type Role, type Setup, type Traits, withTraits } from './setup.js';

/** Traits to add, by view. */
type Form = Partial<Record<Role, Traits>>;

interface Suspect {
  readonly change: Change;
  readonly level: Level;
  readonly undo: Form;
  readonly guilty: Partial<Record<Goal, readonly Form[]>>;
  readonly harmless: readonly (readonly [Misconception, Form])[];
}

const SUSPECTS: readonly Suspect[] = [
  {
    change: 'hide-cover',
    level: 1,
    undo: { cover: { gone: true } },
    guilty: {
      click: [{ cover: { click: true, disabled: true } }, { cover: { touch: 'down' } }],
      drag: [{ cover: { click: true, disabled: true } }, { cover: { listener: 'down' } }],
    },
    harmless: [
      ['views-consume-by-default', { cover: {} }],
      ['listener-always-first', { cover: { listener: 'all', disabled: true } }],
      ['declined-down-still-hears', { cover: { touch: 'not-down' } }],
    ],
  },
  {
    change: 'remove-listener',
    level: 1,
    undo: { child: { listener: undefined } },
    guilty: {
      click: [{ child: { listener: 'all' } }, { child: { listener: 'down' } }, { child: { listener: 'up' } }],
      drag: [{ child: { listener: 'all' } }, { child: { listener: 'not-down' } }],
    },
    harmless: [
      ['listener-replaces', { child: { listener: 'none' } }],
      ['listener-replaces', { child: { listener: 'move' } }],
    ],
  },
  {
    change: 'remove-long-click',
    level: 1,
    undo: { child: { longClick: undefined } },
    guilty: { click: [{ child: { longClick: true } }] },
    harmless: [['click-or-long-click', { child: { longClick: false } }]],
  },
  {
    change: 'remove-outer-overrides',
    level: 1,
    undo: { outer: { touch: undefined, swallows: undefined } },
    guilty: { click: [{ outer: { swallows: true } }], drag: [{ outer: { swallows: true } }] },
    harmless: [['parent-goes-first', { outer: { touch: 'all' } }]],
  },
  {
    change: 'remove-child-touch',
    level: 2,
    undo: { child: { touch: undefined, callsSuper: undefined } },
    guilty: {
      click: [{ child: { touch: 'all' } }, { child: { touch: 'not-down', callsSuper: true } }],
      drag: [{ child: { touch: 'not-down' } }, { child: { touch: 'none', callsSuper: true } }],
    },
    harmless: [
      ['declining-loses-gesture', { child: { touch: 'not-move', callsSuper: true } }],
      ['declining-loses-gesture', { child: { touch: 'down', callsSuper: true } }],
    ],
  },
  {
    change: 'remove-intercept',
    level: 3,
    undo: { parent: { intercept: undefined } },
    guilty: {
      click: [
        { parent: { intercept: 'down' }, child: { disallow: 'down' } },
        { parent: { intercept: 'up' }, child: { disallow: 'before' } },
      ],
      drag: [
        { parent: { intercept: 'all' }, child: { disallow: 'down' } },
        { parent: { intercept: 'move' }, child: { disallow: 'before' } },
      ],
    },
    harmless: [
      ['always-asked', { parent: { intercept: 'not-down' }, child: { disallow: 'down' } }],
      ['always-asked', { parent: { intercept: 'move' }, child: { disallow: 'down' } }],
    ],
  },
];

const meetsGoal = remembered((setup: Setup, goal: Goal): boolean => {
  const run = new Run(setup);
  if (goal === 'click') return run.called('child', 'onClick');
  return run
    .calls('up')
    .some(
      ({ view, method, event }) => view === 'child' && method === 'onTouchEvent' && event?.action === 'UP',
    );
});

const applying = (setup: Setup, form: Form): Setup =>
  (Object.keys(form) as Role[]).reduce((next, role) => withTraits(next, role, form[role] ?? {}), setup);

export function fixPuzzle(random: Random, level: Level): Puzzle {
  const goal = random.pick(['click', 'drag']);
  const known = random.shuffled(SUSPECTS.filter((one) => one.level <= level && one.guilty[goal]));
  const newestFirst = known.sort((a, b) => Number(b.level === level) - Number(a.level === level));
  const suspects = newestFirst.slice(0, level === 1 ? 3 : 4);
  const culprit = random.pick(suspects);
  const holds = suspects.some(({ change }) => change === 'remove-long-click');
  return search((): Puzzle | undefined => {
    const cast = suspects.map((suspect) => {
      const [belief, harmless] = random.pick(suspect.harmless);
      return suspect === culprit
        ? { suspect, beliefs: [], form: random.pick(suspect.guilty[goal] ?? []) }
        : { suspect, beliefs: [belief], form: harmless };
    });
    const lift = holds ? random.pick([450, 600, 800]) : QUICK_MS;
    const working: Setup = { parent: {}, child: { click: true }, path: 'inside', lift };
    const setup = cast.map(({ form }) => form).reduce(applying, working);
    const options = cast.map(({ suspect, beliefs }) => ({
      value: suspect.change,
      beliefs,
      after: applying(setup, suspect.undo),
    }));
    const isSound =
      !meetsGoal(setup, goal) &&
      options.every(({ after, beliefs }) => meetsGoal(after, goal) === (beliefs.length === 0));
    return isSound ? { kind: 'fix', setup, goal, options } : undefined;
  });
}
