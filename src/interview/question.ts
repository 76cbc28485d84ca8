import type { ChapterName } from './topics.js';

/** Something that interviews ask. In its texts, `backticks` mark code. */
export interface Question {
  /** Stored in saved work, and the question's anchor. */
  readonly id: string;
  readonly chapter: ChapterName;
  readonly ask: string;
  /** What can be said in 30 seconds. */
  readonly answer: string;
  readonly followUp: { readonly ask: string; readonly answer: string };
  readonly proof: {
    /** A path under src/content/samples, without its `.ts`. */
    readonly sample: string;
    /** The labels of its scene's gestures. The earlier ones only set the scene for the last. */
    readonly gestures: readonly string[];
    /** What to look for in the stepper. */
    readonly shows: string;
    /** It is about the calls of the Activity and the window, which the log otherwise leaves out. */
    readonly everyCall?: boolean;
  };
}

/** All of a question that a translation replaces. */
export type QuestionWords = Pick<Question, 'ask' | 'answer' | 'followUp'> & Pick<Question['proof'], 'shows'>;
