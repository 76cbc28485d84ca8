import { explain } from '../../../words/en/explain.js';
import { RESULTS } from '../../../words/en/results.js';
import { resultExplainer } from '../../../words/explainer.js';
import { assignment } from './assignment.js';
import { chapter } from './chapter.js';
import { editor } from './editor.js';
import { phone } from './phone.js';
import { progress } from './progress.js';
import { punctuation } from './punctuation.js';
import { reference } from './reference.js';
import { runners } from './runners.js';
import { stepper } from './stepper.js';
import { verdict } from './verdict.js';
import { workbench } from './workbench.js';

/** Every word of the interface in English. Another language is a table of the same shape. */
export const en = {
  explain,
  explainResult: resultExplainer(RESULTS),
  ...assignment,
  ...chapter,
  ...editor,
  ...phone,
  ...progress,
  ...punctuation,
  ...reference,
  ...runners,
  ...stepper,
  ...verdict,
  ...workbench,
};
