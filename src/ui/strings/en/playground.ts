import type { LinkFault } from '../../../playground/link.js';
import type { Column, Position, Row } from '../../../playground/switches.js';
import type { Answer, Question } from '../../../playground/why/index.js';
import type { ImportNote } from '../../../playground/xml/import-layout.js';
import { presets } from './playground-presets.js';

const plural = (count: number, one: string): string => `${count} ${one}${count === 1 ? '' : 's'}`;

const THINGS: Record<Question, string> = {
  DOWN: 'DOWN',
  MOVE: 'every MOVE',
  UP: 'UP',
  onClick: 'the click',
  onLongClick: 'the long click',
};

interface Asked {
  readonly view: string;
  readonly by: string;
  readonly question: Question;
  /** The action of the deciding step's event. */
  readonly action: string;
}

const isClick = (question: Question): boolean => question.startsWith('on');

/** The playground's words. They are a table of their own, so that no other page has to load them. */
export const playground = {
  title: 'Playground',
  description: 'Rebuild a touch conflict of your own, flip a switch, and see what changes and why.',
  loading: 'The playground is loading. It needs JavaScript.',
  presets,
  close: 'Close',
  bar: {
    name: 'Name of this sketch',
    open: 'Open',
    paste: 'Paste XML',
    undo: 'Undo',
    share: 'Share',
    origin: {
      preset: 'A preset. Change it, and it is saved as your own.',
      link: 'From a link. Your own work is untouched, under Open.',
      own: 'Saved in this browser.',
      unsaved: 'Not saved.',
    },
  },
  notices: {
    dismiss: 'Dismiss',
    link: {
      damaged: 'This link is damaged. It may have been cut short when it was copied.',
      newer: 'This link was made by a newer Touchpath than this one.',
      'too-large': 'This link holds more than the playground opens.',
      invalid: 'This link holds a sketch that cannot be played.',
    } satisfies Record<LinkFault, string>,
    notOpened: (fault: string, detail: string): string =>
      `${fault} ${detail && `(${detail}) `}Your own work is as you left it.`,
    unsaved:
      'This browser would not save your work: its storage is full or blocked. Share gives you a link that keeps it.',
    cut: 'A gesture can last 10 s and have 2,000 events. The rest of this one was left out.',
    refused: (problem: string): string => `That change was not made: ${problem}.`,
  },
  open: {
    title: 'Open a sketch',
    own: 'Your work',
    none: 'What you change is saved here, in this browser.',
    unreadable: (count: number): string =>
      `${plural(count, 'other')} cannot be read by this Touchpath, and will be left alone.`,
    untitled: 'Untitled',
    remove: (name: string): string => `Delete ${name}`,
    confirm: 'Delete for good',
    conflicts: 'The three kinds of conflict',
    myths: 'Myths',
    myth: (claim: string): string => `Myth: ${claim}`,
  },
  paste: {
    title: 'Paste a layout',
    label: 'Layout XML',
    help: 'A file from your app’s res/layout. It stays in this browser. Where the engine lacks a widget, the nearest one stands in, and you are told.',
    build: 'Build the tree',
    name: 'Pasted layout',
    differences: (count: number): string => `The tree differs from your XML in ${plural(count, 'place')}`,
    line: (line: number): string => `Line ${line}`,
    note: (note: ImportNote): string => {
      switch (note.kind) {
        case 'stand-in':
          return `The nearest widget, ${note.type}, stands in for ${note.what}, which may handle touches differently.`;
        case 'anchored':
          return note.what === 'CoordinatorLayout'
            ? `A ${note.type} stands in for CoordinatorLayout. Behaviors are not modelled, so nothing collapses.`
            : `A ${note.type} stands in for ${note.what}. Its anchors became margins, so places are approximate.`;
        case 'included':
          return `The included layout ${note.what} is not here. An empty view holds its place.`;
        case 'garbled':
          return 'A character was lost before the text was pasted. The file is probably not in UTF-8.';
        case 'left-out':
          return `${note.what} takes no touches, and is left out.`;
        case 'unread':
          return `${note.what} cannot be worked out here, and is left out.`;
        case 'sample-content':
          return `${note.what} is filled with sample content.`;
      }
    },
  },
  share: {
    title: 'Share',
    link: 'Link',
    linkHelp: 'The link holds the tree, the switches, the code and the gesture. Nothing is uploaded.',
    tooLarge: 'This sketch is too large for a link. Shorten the gesture or the code, or download it.',
    copy: 'Copy',
    copied: 'Copied.',
    notCopied: 'Copying was blocked. Select the link and copy it.',
    file: 'Scenario',
    fileHelp: 'A JSON file. `touchpath trace FILE` plays it, and prints the same calls.',
    fileWithCode:
      'The file will not hold your TypeScript, because `touchpath trace` has no sandbox and never runs code. It plays the stock widgets with your switches, so its calls may differ from those here. The link does hold the code.',
    codeLeftOut: 'The sketch had TypeScript, which is not in this file. Each node plays as its stock widget.',
    download: 'Download JSON',
    downloadWithoutCode: 'Download JSON without the code',
  },
  tree: {
    title: 'View tree',
    widget: 'Widget to add',
    add: 'Add inside',
    addAfter: 'Add after',
    wrap: 'Wrap',
    full: (view: string): string => `${view} has no room for a child`,
    up: 'Move up',
    down: 'Move down',
    remove: 'Delete view',
    switches: (count: number): string => (count === 1 ? '1 switch' : `${count} switches`),
  },
  inspector: {
    title: 'Selected view',
    panes: { switches: 'Switches', layout: 'Layout', code: 'Code' },
    table: (view: string): string => `What the methods of ${view} return`,
    event: 'Event',
    cell: (column: string, row: string, isDirection: boolean): string =>
      `${column}, ${isDirection ? 'MOVE ' : ''}${row}`,
    columns: {
      dispatch: ['dispatch', 'TouchEvent'],
      intercept: ['onIntercept', 'TouchEvent'],
      onTouch: ['onTouch', ' listener'],
      touch: ['onTouch', 'Event'],
      disallow: ['request', 'Disallow'],
    } satisfies Record<Column, readonly [string, string]>,
    rows: {
      DOWN: 'DOWN',
      MOVE: 'MOVE',
      horizontal: 'sideways',
      vertical: 'up or down',
      UP: 'UP',
      CANCEL: 'CANCEL',
      POINTER_DOWN: 'POINTER_DOWN',
      POINTER_UP: 'POINTER_UP',
    } satisfies Record<Row, string>,
    positions: {
      true: 'true',
      false: 'false',
      'super-true': 'call super, return true',
      'super-false': 'call super, return false',
    } satisfies Record<Exclude<Position, 'stock'>, string>,
    asMove: 'as for MOVE',
    none: 'none',
    help: '“Sideways” and “up or down” are MOVEs past touch slop, measured from DOWN. requestDisallow is asked of the parent, before anything else.',
    final: 'ViewPager2 is final, so nothing in it can be overridden. Ask to disallow from a view inside it.',
    moreFingers: 'Second finger',
    reset: 'Reset switches',
    stock: 'default',
    returns: (value: boolean): string => `returns ${value}`,
    set: 'set',
    sidesHint: 'left top right bottom',
    fields: {
      onClick: 'Click listener',
      onLongClick: 'Long-click listener',
      onItemClick: 'Row click listener',
      onItemLongClick: 'Row long-click listener',
      enabled: 'Enabled',
      clickable: 'Clickable',
      longClickable: 'Long-clickable',
      visibility: 'Visibility',
      nestedScrollingEnabled: 'Nested scrolling',
      split: 'Splits fingers',
      delayChildPressed: 'Delays child press',
      ignoreDisallow: 'Ignores disallow',
      id: 'Id',
      type: 'Widget',
      text: 'Text',
      width: 'Width',
      height: 'Height',
      weight: 'Weight',
      gravity: 'Gravity',
      margin: 'Margin',
      padding: 'Padding',
      orientation: 'Orientation',
      rows: 'Rows',
      rowHeight: 'Row size',
      currentItem: 'First page shown',
      fillViewport: 'Fills viewport',
      scrollX: 'Scroll X',
      scrollY: 'Scroll Y',
      elevation: 'Elevation',
      translationX: 'Translation X',
      translationY: 'Translation Y',
      background: 'Background',
      class: 'Class',
    },
  },
  code: {
    editor: 'The sketch’s TypeScript',
    write: (view: string): string => `Write a class for ${view}`,
    uses: (view: string, name: string): string =>
      `\`${view}\` is a \`${name}\`. Its switches go first; “super” is your class.`,
    detach: 'Use the stock widget',
    help: 'One file holds every class. A class named `MainActivity` becomes the Activity. It all runs in a sandbox.',
    run: 'Run',
  },
  gesture: {
    title: 'Gesture',
    replay: 'Replay',
    record: 'Record',
    stop: 'Stop',
    hint: 'Touch the phone to make a new gesture.',
    recording: 'Recording. Every touch joins the gesture.',
    summary: (events: number, ms: number): string => `${plural(events, 'event')} in ${ms} ms.`,
    on: (view: string): string => `Or play one on ${view}`,
    hidden: (view: string): string => `${view} is not on the screen`,
    tap: 'Tap',
    hold: 'Hold',
    speed: 'Speed',
    kinds: { drag: 'Drag', fling: 'Fling' },
    slant: 'Slant',
    slants: (degrees: number): string => (degrees === 0 ? 'straight' : `${degrees}° off`),
    directions: { left: 'left', up: 'up', down: 'down', right: 'right' },
    move: (kind: string, direction: string): string => `${kind} ${direction}`,
  },
  outcome: {
    title: 'What happened',
    changed: 'What your change did',
    same: 'The same calls as before that change.',
    sameOutcome: 'The calls differ, but they come to the same.',
    nothing: 'Nothing intercepted, scrolled or clicked.',
    added: 'Now: ',
    removed: 'No longer: ',
    fact: (what: string): string =>
      new Map([
        ['handles', 'handles UP'],
        ['onInterceptTouchEvent', 'intercepts'],
        ['CANCEL', 'is cancelled'],
        ['onScrollChanged', 'scrolls'],
        ['onClick', 'clicks'],
        ['onLongClick', 'long-clicks'],
        ['onItemClick', 'clicks a row'],
        ['onItemLongClick', 'long-clicks a row'],
        ['onPageSelected', 'turns the page'],
        ['onRefresh', 'refreshes'],
      ]).get(what) ?? `gets ${what}`,
  },
  why: {
    title: 'Why not?',
    lead: 'Why did',
    middle: 'not get',
    end: '?',
    view: 'View to ask about',
    question: 'What it did not get',
    things: THINGS,
    show: 'Show the deciding step',
    showIt: 'Show it',
    answers: {
      did: ({ view, question }) => `It did: ${view} got ${THINGS[question]}.`,
      'no-such-event': ({ question }) =>
        isClick(question) ? 'The finger never lifts in this gesture.' : `This gesture has no ${question}.`,
      intercepted: ({ by, view, action }) =>
        `${by} intercepted ${action === 'MOVE' ? 'a MOVE' : action}, so ${view} got CANCEL and nothing more.`,
      'intercepted-down': ({ by, view }) => `${by} intercepted DOWN, so ${view} saw nothing of the gesture.`,
      'intercepted-unheard': ({ by, view }) =>
        `${by} intercepted the gesture, and not even the CANCEL was passed on to ${view}.`,
      cancelled: ({ view }) => `${view} was sent CANCEL, which ended its part in the gesture.`,
      declined: ({ by }) => `${by} returned false for DOWN, so it was sent no more of the gesture.`,
      'child-took': ({ by, view }) => `Its child ${by} took DOWN, so ${view} only passes the events on.`,
      covered: ({ by, view }) => `${by} lies in front and took DOWN, so ${view} was never tried.`,
      outside: ({ by, view }) =>
        `The finger came down outside ${by}${by === view ? '' : `, which holds ${view}`}.`,
      swallowed: ({ by, action }) =>
        `dispatchTouchEvent of ${by} returned for ${action} without calling super, so the event went no further.`,
      'super-skipped': ({ by, action }) =>
        `onTouchEvent of ${by} did not pass ${action} to View’s own, which is where clicks are made.`,
      'no-listener': ({ by, question }) => `${by} has no listener for ${THINGS[question]}.`,
      'row-long-clicked': ({ by }) => `The long click on a row of ${by} was handled, so there is no click.`,
      'lifted-outside': ({ by }) => `The finger lifted beside ${by}, so no row is clicked.`,
      'too-short': ({ by }) => `The finger left ${by} before the long-press timeout.`,
    } satisfies Record<Exclude<Answer['kind'], 'decided'>, (asked: Asked) => string>,
  },
  trace: {
    title: 'Trace',
    legend: 'Since your last change:',
    added: 'new',
    removed: 'gone',
    clear: 'Hide',
    empty: 'Touch the phone, or play a gesture.',
    cut: 'The trace grew too long, and ends early.',
    more: (count: number): string => `${plural(count, 'more row')} not shown.`,
  },
};
