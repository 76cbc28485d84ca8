import type { Goal, Receiver, Change, Clicks } from '../../../interview/drills/drill.js';
import type { Moment, Names, TrueFor } from '../../../interview/drills/setup.js';
import { count } from './progress.js';

const EVENTS: Record<Moment, string> = {
  down: '`DOWN`',
  'first-move': 'the first `MOVE`',
  'second-move': 'the second `MOVE`',
  up: '`UP`',
};

const RETURNS: Record<TrueFor, string> = {
  all: 'returns true for every event',
  none: 'returns false for every event',
  down: 'returns true only for `DOWN`',
  move: 'returns true only for `MOVE`s',
  up: 'returns true only for `UP`',
  'first-move': 'returns true only for the first `MOVE`',
  'second-move': 'returns true only for the second `MOVE`',
  'not-down': 'returns false only for `DOWN`',
  'not-move': 'returns false only for `MOVE`s',
};

/** The words of interview practice. Only its pages load them. */
export const interview = {
  title: 'Interview practice',
  short: 'Interview',
  description:
    'Drills, the questions that interviews ask about Android’s touch system, and a timed mock interview.',
  parts: { overview: 'Overview', drills: 'Drills', questions: 'Questions', mock: 'Mock interview' },
  loading: 'Loading…',
  notLoaded: 'This could not be loaded. Check the connection, and reload the page.',
  needsScript: 'This needs JavaScript.',
  topics: {
    events: 'Events and coordinates',
    clicks: 'Clicks and presses',
    dispatch: 'Dispatch',
    interception: 'Interception',
    menus: 'Menus',
    sliding: 'Sliding',
    gestures: 'Velocity and gestures',
    conflicts: 'Sliding conflicts',
  },
  standing: { new: 'Not tried', missed: 'Missed last time', shaky: 'Getting there', solid: 'Solid' },
  level: 'Level',
  levels: { 1: 'Basic', 2: 'Harder', 3: 'Senior' },
  score: (right: number, total: number): string => `${right} of ${total}`,
  read: (chapter: string): string => `Read: ${chapter}`,
  fullStop: '.',

  overview: {
    lead: 'Find out what you would get wrong on Monday, while it costs nothing. What you miss comes back sooner.',
    drills: {
      about: 'A few views and one gesture. Say what happens, and learn which belief misled you.',
      fact: (answered: number): string =>
        answered > 0 ? `${answered} answered` : 'Endless, in three levels',
      go: 'Start drilling',
    },
    questions: {
      about: 'What interviews ask, each with a 30-second answer, its follow-up and a proof that runs.',
      fact: (known: number, total: number): string =>
        known > 0 ? `${known} of ${total} known` : count(total, 'question'),
      go: 'Practise answers',
    },
    mock: {
      about: 'Questions, drills and one coding exercise against the clock, then a report by topic.',
      fact: (minutes: number): string => `${minutes} minutes`,
      go: 'Sit an interview',
      running: 'In progress',
      resume: 'Go back to it',
    },
    topics: 'Where you stand',
    latest: (right: number, total: number): string => `${right} of your last ${count(total, 'answer')} right`,
    practise: 'Practise',
    practiseTopic: (topic: string): string => `Practise ${topic}`,
    beliefs: 'What has misled you',
    times: (times: number): string => (times === 1 ? 'Once' : `${times} times`),
    saved: 'Your answers are kept with your saved work, in this browser.',
    transfer: 'Export or import it',
  },

  drill: {
    kind: 'Kind',
    kinds: {
      who: 'Who gets it',
      order: 'Call order',
      click: 'Click or not',
      fix: 'Find the fix',
    },
    shortKinds: { any: 'Mixed', who: 'Who gets it', order: 'Order', click: 'Clicks', fix: 'Fix it' },
    number: (seed: number): string => `No. ${seed}`,
    copy: 'Copy link',
    copied: 'Link copied',
    notCopied: 'Copy it from the address bar',
    badLink: 'That link names no drill, so here is another.',
    tally: (right: number, total: number): string => `${right} of ${total} right so far`,
    views: 'The views',
    gesture: 'The gesture',
    otherwise: 'In a plain Activity, on Android 14. An override calls super only where it says so.',
    cover: (name: string): string => `View, in front of ${name}, and as large`,
    plain: 'Nothing set or overridden',
    traits: {
      intercept: (when: TrueFor): string => `\`onInterceptTouchEvent\` ${RETURNS[when]}`,
      disallow: {
        down: 'On `DOWN`, asks its parent to disallow interception',
        before: 'Asked its parent to disallow interception, once, before the touch',
      },
      swallows: '`dispatchTouchEvent` returns true for every event',
      listener: (when: TrueFor): string => `\`OnTouchListener\` ${RETURNS[when]}`,
      touch: (when: TrueFor, callsSuper: boolean): string =>
        `\`onTouchEvent\` ${callsSuper ? 'calls super, then ' : ''}${RETURNS[when]}`,
      click: 'Has an `OnClickListener`',
      longClick: (result: boolean): string => `\`OnLongClickListener\` returns ${result}`,
      disabled: 'Is disabled',
    },
    actions: { down: 'DOWN', 'first-move': 'MOVE', 'second-move': 'MOVE', up: 'UP' },
    ms: (ms: number): string => `${ms} ms`,
    places: {
      on: (name: string): string => `on ${name}`,
      along: (dp: number): string => `${dp} dp on, inside it`,
      off: (name: string): string => `far off it, on ${name}`,
      further: 'further off',
      back: (name: string): string => `back on ${name}`,
      lifts: 'lifts there',
    },
    ask: {
      who: (moment: Moment): string => `Who ends up with ${EVENTS[moment]}?`,
      order: (moment: Moment): string => `Which calls does ${EVENTS[moment]} bring, and in what order?`,
      click: ({ child }: Names): string => `Does \`${child}\` click, long-click, both or neither?`,
      fix: (goal: Goal, { child }: Names): string =>
        goal === 'click'
          ? `\`${child}\` does not click. Which one change fixes it?`
          : `\`UP\` never reaches the \`onTouchEvent\` of \`${child}\`. Which one change fixes it?`,
    },
    withoutDispatch: 'Calls of `dispatchTouchEvent` are left out.',
    receiver: (who: Receiver, names: Names): string =>
      who === 'activity'
        ? 'The Activity, as no view consumes it'
        : who === 'cancel'
          ? 'Nobody, as it is turned into a `CANCEL`'
          : `\`${names[who]}\` consumes it`,
    clicks: {
      click: 'It clicks',
      'long-click': 'It long-clicks',
      both: 'Both',
      neither: 'Neither',
    } satisfies Record<Clicks, string>,
    change: (change: Change, { outer, parent, child, cover }: Names): string =>
      ({
        'hide-cover': `Set \`${cover}\` to \`GONE\``,
        'remove-listener': `Remove the touch listener of \`${child}\``,
        'remove-long-click': `Remove the long-click listener of \`${child}\``,
        'remove-child-touch': `Remove the override in \`${child}\``,
        'remove-intercept': `Remove the override in \`${parent}\``,
        'remove-outer-overrides': `Remove the override in \`${outer}\``,
      })[change],
    returns: 'returns',
    options: 'Options',
    isRight: 'The right answer',
    isYours: 'Your answer',
    right: 'Right.',
    wrong: 'Not this time.',
    yourBelief: (beliefs: number): string =>
      beliefs > 1 ? 'Your answer needs both of these beliefs' : 'Your answer rests on this belief',
    trap: 'A trap that you avoided',
    story: 'What happens',
    storyBefore: 'What goes wrong',
    skipsSuper: (view: string, method: string): string =>
      `The ${method} of ${view} does not call super, which is what ${method === 'onTouchEvent' ? 'makes presses and clicks' : 'passes events on'}.`,
    stepThrough: 'Step through it',
    stepFixed: 'With the fix',
    stepYours: 'With your change',
    next: 'Next drill',
  },

  question: {
    topic: 'Topic',
    anyTopic: 'All topics',
    prompt: 'Answer aloud, in about 30 seconds. Then compare.',
    show: 'Show the answer',
    skip: 'Skip',
    answer: 'In 30 seconds',
    followUp: 'Then they ask',
    showFollowUp: 'Show that answer',
    proof: 'Run the proof',
    mark: 'Did you have both?',
    had: 'I had it',
    missed: 'I missed some',
    all: (total: number): string => `All ${total} questions`,
  },

  mock: {
    title: 'Sit a mock interview',
    plan: (questions: number, drills: number): [string, string][] => [
      [count(questions, 'question'), 'Answer aloud, then mark yourself.'],
      [count(drills, 'drill'), 'One of each kind. The results wait for the report.'],
      ['1 coding exercise', 'In the workbench, with no hints. Leave it half of your time.'],
    ],
    clockRuns: 'The clock keeps running if you reload or leave.',
    start: (minutes: number): string => `Start the ${minutes} minutes`,
    round: (round: number, rounds: number): string => `Round ${round} of ${rounds}`,
    timeLeft: 'Time left',
    end: 'End early',
    confirmEnd: 'End it, and see the report',
    keepGoing: 'Keep going',
    lockIn: 'Lock it in',
    coding: 'The last round is code',
    codingAbout:
      'Make the suite pass before the time is up. You begin from the starter, and any draft of yours is kept.',
    openWorkbench: 'Open the workbench',
    unknownRound: 'This round is not in this version of the course.',
    passed: 'Passed. The interview is over.',
    over: 'No interview is waiting for this exercise.',
    timeUp: 'The interview is over. Your code is kept.',
    toReport: 'See the report',
    toMock: 'Go to the mock interview',
    report: 'Report',
    right: (total: number): string => `of ${total} right`,
    took: (time: string, minutes: number): string => `${time} of ${minutes} minutes`,
    revise: (topic: string): string => `Revise first: ${topic}`,
    clean: 'Nothing to revise. Try a higher level.',
    kinds: { drill: 'Drill', question: 'Question', exercise: 'Code' },
    named: (kind: string, title: string): string => `${kind}: ${title}`,
    outcomes: { right: 'Right', wrong: 'Missed', open: 'Not finished' },
    earlier: 'Your interviews',
  },
};
