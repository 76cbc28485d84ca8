// The shapes of what a sandbox may send.
import * as z from 'zod/mini';
import { THEME_COLORS, type DisplayNode } from '../engine/graphics/display-list.js';
import type { TimerName } from '../engine/trace/records.js';
import type { Film } from '../grader/film/film.js';
import { clip } from '../grader/limits.js';
import { CALL_REASONS } from '../words/en/call-reasons.js';
import { DECISION_REASONS } from '../words/en/decision-reasons.js';
import type { PhoneReply } from './protocol.js';

// Arithmetic gone wrong in an answer gives NaN. That is a picture to show, not a reason to stop.
const number = z.catch(z.number(), 0);
const text = z.pipe(z.string(), z.transform(clip));
const color = z.union([z.enum(THEME_COLORS), number]);
const matrix = z.tuple([number, number, number, number, number, number]);
const box = { left: number, top: number, right: number, bottom: number };
const ink = { color, strokeWidth: z.optional(number) };

const ops = z.array(
  z.discriminatedUnion('op', [
    z.object({ op: z.literal('rect'), radius: number, ...box, ...ink }),
    z.object({ op: z.literal('oval'), ...box, ...ink }),
    z.object({ op: z.literal('path'), points: z.array(number), closed: z.boolean(), ...ink }),
    z.object({
      op: z.literal('text'),
      text,
      x: number,
      y: number,
      size: number,
      bold: z.boolean(),
      align: z.enum(['left', 'center', 'right']),
      color,
    }),
    z.object({ op: z.literal('icon'), name: text, color, ...box }),
    z.object({ op: z.literal('clip'), ...box }),
    z.object({ op: z.literal('transform'), matrix }),
    z.object({ op: z.literal('save') }),
    z.object({ op: z.literal('restore') }),
  ]),
);

/** The shots of a film share most of their views. Each is checked once, and stays shared. */
const checked = new WeakMap<object, DisplayNode>();
const node: z.ZodMiniType<DisplayNode> = z.pipe(
  z.custom<object>((data) => typeof data === 'object' && data !== null),
  z.transform((data, context) => {
    const parsed = checked.get(data) ?? freshNode.safeParse(data).data;
    if (parsed) checked.set(data, parsed);
    else context.issues.push({ code: 'custom', input: data });
    return parsed ?? z.NEVER;
  }),
);

// Compiled, since a phone's every frame is checked.
const freshNode: z.ZodMiniType<DisplayNode> = z.compile(
  z.object({
    name: text,
    className: text,
    left: number,
    top: number,
    width: number,
    height: number,
    matrix: z.optional(matrix),
    scrollX: number,
    scrollY: number,
    alpha: number,
    elevation: number,
    pressed: z.boolean(),
    background: ops,
    content: ops,
    children: z.array(node),
    foreground: ops,
  }),
);

const display = z.object({
  time: number,
  width: number,
  height: number,
  density: number,
  windows: z.array(node),
});

/** The engine's reason codes are types only. The English words have an entry for each. */
const keyOf = <Key extends string>(table: Record<Key, string>): z.ZodMiniType<Key> =>
  z.enum(Object.keys(table) as Key[]);

const value = z.union([text, z.boolean(), number]);
const event = z.object({
  action: z.enum(['DOWN', 'UP', 'MOVE', 'CANCEL', 'OUTSIDE', 'POINTER_DOWN', 'POINTER_UP']),
  index: number,
  pointers: z.array(z.tuple([number, number, number])),
});
const timer = { view: text, timer: text as z.ZodMiniType<TimerName>, due: number };
const state = z.object({
  pressed: z.boolean(),
  touchTargets: z.array(text),
  disallowIntercept: z.boolean(),
  timers: z.array(z.object(timer)),
});
const base = { seq: number, time: number, depth: number };

const records = z.array(
  z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('input'), ...base, event }),
    z.object({
      kind: z.literal('call'),
      ...base,
      view: text,
      method: text,
      reason: keyOf(CALL_REASONS),
      event: z.optional(event),
      args: z.array(value),
      state,
      result: z.catch(z.optional(z.boolean()), undefined),
      threw: z.optional(z.literal(true)),
      stateAfter: z.optional(state),
    }),
    z.object({
      kind: z.literal('decision'),
      ...base,
      view: text,
      reason: keyOf(DECISION_REASONS),
      skipped: z.optional(text),
      values: z.record(z.string(), value),
      state,
    }),
    z.object({ kind: z.literal('timer'), ...base, ...timer, phase: z.enum(['set', 'fired', 'cancelled']) }),
  ]),
);

export const film: z.ZodMiniType<Film> = z.object({
  start: display,
  records,
  shots: z.array(z.object({ seq: number, moment: z.enum(['made', 'returned', 'frame']), display })),
  cut: z.boolean(),
});

const news = { records, output: z.array(text), film: z.optional(film) };

export const reply: z.ZodMiniType<PhoneReply> = z.compile(
  z.discriminatedUnion('type', [
    z.object({
      type: z.literal('frame'),
      display,
      ...news,
      idle: z.boolean(),
      gestures: z.array(text),
    }),
    z.object({
      type: z.literal('stop'),
      problem: z.object({
        status: z.enum(['compile-error', 'crashed', 'timeout', 'refused']),
        message: text,
        location: z.optional(z.object({ line: number, column: number })),
      }),
      ...news,
    }),
  ]),
);
