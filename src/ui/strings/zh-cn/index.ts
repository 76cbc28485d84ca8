import { explain } from '../../../words/zh-cn/explain.js';
import { RESULTS } from '../../../words/zh-cn/results.js';
import { resultExplainer } from '../../../words/explainer.js';
import type { en } from '../en/index.js';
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

export const zhCN: typeof en = {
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
