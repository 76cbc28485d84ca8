import type { DisplayList } from '../engine/graphics/display-list.js';
import type { TraceRecord } from '../engine/trace/records.js';
import type { Film } from '../grader/film/film.js';
import type { Problem } from '../grader/verdict.js';
import type { DeviceScenario } from '../scenario/device/schema.js';

/** What a phone runs. */
export interface Program {
  /** The compiled scene, or a scenario. Its events are then the one named gesture, and the answer has its classes. */
  readonly scene: string | Pick<DeviceScenario, 'tree' | 'events'>;
  /** The TypeScript source that the scene mounts: a learner's answer or a chapter's sample. */
  readonly answer: string;
}

/** What a phone needs before it has run anything: the program, and what the build saw when it ran it. */
export interface PhoneSetup {
  readonly program: Program;
  readonly display: DisplayList;
  readonly gestures: readonly string[];
}

/** A finger's action in screen px, or the start of the scene's named gesture with that index. */
export type PhoneAction =
  | { readonly type: 'down' | 'move'; readonly id: number; readonly x: number; readonly y: number }
  | { readonly type: 'up'; readonly id: number }
  | { readonly type: 'cancel' }
  | { readonly type: 'gesture'; readonly index: number };

/** `time` is in ms from the program's start. A program and its inputs decide everything that follows. */
export type PhoneInput = PhoneAction & { readonly time: number };

/**
 * The worker first posts one message to say that it is up. Then the page sends one request at a time, and
 * each gets one reply. The device's clock moves only when asked. `show` is a `run` whose display has only what
 * is in sight, `skip` is one whose records and output are thrown away, and `film` is one that is filmed.
 */
export type PhoneRequest =
  | { readonly type: 'load'; readonly program: Program }
  | {
      readonly type: 'run' | 'show' | 'skip' | 'film';
      readonly inputs: readonly PhoneInput[];
      readonly until: number;
    };

/** What has happened since the last reply, or has led up to a problem. */
interface News {
  readonly records: readonly TraceRecord[];
  /** The lines that the program printed. */
  readonly output: readonly string[];
  readonly film?: Film;
}

export interface Frame extends News {
  readonly type: 'frame';
  readonly display: DisplayList;
  /** Nothing more will happen until the next input. */
  readonly idle: boolean;
  /** The labels of the scene's gestures. */
  readonly gestures: readonly string[];
}

/** Why a program stopped. */
export interface PhoneProblem extends Problem {
  readonly status: 'compile-error' | 'crashed' | 'timeout' | 'refused';
}

export interface Stop extends News {
  readonly type: 'stop';
  readonly problem: PhoneProblem;
}

export type PhoneReply = Frame | Stop;
