import type { ActionName, TimerName, TimerRecord } from '../../engine/trace/records.js';
import { explainer } from '../explainer.js';
import { CALL_REASONS } from './call-reasons.js';
import { DECISION_REASONS } from './decision-reasons.js';

const INPUTS: Record<ActionName, string> = {
  DOWN: 'A finger touches the screen, and a gesture begins.',
  MOVE: 'The touchscreen reports where each finger is now.',
  UP: 'The last finger lifts, and the gesture ends.',
  CANCEL: 'The system takes the gesture away.',
  OUTSIDE: 'A finger touches the screen outside this window.',
  POINTER_DOWN: 'Another finger touches the screen.',
  POINTER_UP: 'A finger lifts while another stays down.',
};

const TIMERS: Record<TimerName, string> = {
  tap: 'tap timer',
  'long-press': 'long-press timer',
  click: 'posted click',
  unpress: 'posted end of the press',
  'show-press': 'show-press timer',
  'single-tap': 'wait for a second tap',
};

const PHASES: Record<TimerRecord['phase'], string> = {
  set: 'The {timer} of {view} is set, to come due {wait}.',
  fired: 'The {timer} of {view} comes due.',
  cancelled: 'The {timer} of {view} is called off.',
};

export const REASONS = {
  inputs: INPUTS,
  calls: CALL_REASONS,
  decisions: DECISION_REASONS,
  timers: TIMERS,
  phases: PHASES,
  waits: { later: 'in {ms} ms', soon: 'as soon as the main thread is free' },
};

export const explain = explainer(REASONS);
