import type { QuestionWords } from '../../../interview/question.js';
import { clicks } from './clicks.js';
import { conflicts } from './conflicts.js';
import { dispatch } from './dispatch.js';
import { events } from './events.js';
import { gestures } from './gestures.js';
import { interception } from './interception.js';
import { menus } from './menus.js';
import { sliding } from './sliding.js';

export const QUESTION_WORDS: Readonly<Record<string, QuestionWords>> = {
  ...events,
  ...clicks,
  ...dispatch,
  ...interception,
  ...menus,
  ...sliding,
  ...gestures,
  ...conflicts,
};
