import * as z from 'zod';
import { MAX_POINTER_ID, MAX_POINTERS } from '../engine/input/motion-event.js';
import { LIMITS } from './limits.js';

const SCENARIO_VERSION = 1;

export const LIST_TYPES = ['ListView', 'RecyclerView'] as const;
export const SCROLL_VIEW_TYPES = ['ScrollView', 'HorizontalScrollView', 'NestedScrollView'] as const;
export const GROUP_TYPES = [
  'ViewGroup',
  'FrameLayout',
  'LinearLayout',
  'ViewPager',
  ...SCROLL_VIEW_TYPES,
] as const;
const ACTIONS = ['DOWN', 'MOVE', 'UP', 'CANCEL', 'POINTER_DOWN', 'POINTER_UP'] as const;
const DETECTOR_ANSWERS = [
  'onDown',
  'onSingleTapUp',
  'onSingleTapConfirmed',
  'onDoubleTap',
  'onDoubleTapEvent',
  'onScroll',
  'onFling',
] as const;

const coordinate = z.number().min(-LIMITS.pixels).max(LIMITS.pixels);
const pixels = coordinate.int();
const box = z
  .tuple([pixels, pixels, pixels, pixels], 'expected [left, top, right, bottom]')
  .refine(
    ([left, top, right, bottom]) => right >= left && bottom >= top,
    'right and bottom must not be less than left and top',
  );
const id = z
  .string()
  .regex(/^[^\s\p{C}]+$/u, 'an id must not be empty, or hold spaces or control characters');
const time = z
  .int()
  .min(0)
  .max(LIMITS.duration, `past the limit of ${LIMITS.duration.toLocaleString('en-US')} ms`);
const visibility = z.enum(['VISIBLE', 'INVISIBLE', 'GONE']);

export const rule = z
  .strictObject({
    on: z.array(z.enum(ACTIONS)),
    at: z.array(z.int().min(0)),
    disallow: z.boolean(),
    callSuper: z.boolean(),
    return: z.boolean(),
  })
  .partial();

export const settings = z
  .strictObject({
    onClick: z.boolean(),
    onLongClick: z.boolean(),
    onTouch: z.array(rule),
    clickable: z.boolean(),
    longClickable: z.boolean(),
    enabled: z.boolean(),
    visibility,
    elevation: coordinate,
    translationX: coordinate,
    translationY: coordinate,
    translationZ: coordinate,
    scaleX: coordinate,
    scaleY: coordinate,
    rotation: coordinate,
    split: z.boolean(),
    nestedScrollingEnabled: z.boolean(),
    gestureDetector: z.strictObject({
      returnTrue: z.array(z.enum(DETECTOR_ANSWERS)),
      doubleTap: z.boolean().optional(),
      longPress: z.boolean().optional(),
    }),
    rows: z
      .int()
      .min(0)
      .max(LIMITS.rows, `past the limit of ${LIMITS.rows.toLocaleString('en-US')}`),
    rowHeight: pixels.min(1),
    orientation: z.enum(['vertical', 'horizontal']),
    onItemClick: z.boolean(),
    onItemLongClick: z.boolean(),
    currentItem: z.int().min(0),
    scrollX: z.int32(),
    scrollY: z.int32(),
    touchDelegate: z.strictObject({ target: id, rect: box }),
    dispatch: z.array(rule),
    intercept: z.array(rule),
    touch: z.array(rule),
    delayChildPressed: z.boolean(),
    ignoreDisallow: z.boolean(),
  })
  .partial();

const nodeType = z.enum(['View', ...GROUP_TYPES, ...LIST_TYPES]);

export type Rule = z.infer<typeof rule>;
export type Settings = z.infer<typeof settings>;
export type NodeType = z.infer<typeof nodeType>;
export interface ScenarioNode extends Settings {
  id: string;
  type: NodeType;
  bounds: z.infer<typeof box>;
  children?: ScenarioNode[] | undefined;
}

const node: z.ZodType<ScenarioNode> = settings.extend({
  id,
  type: nodeType,
  bounds: box,
  children: z.lazy(() => z.array(node)).optional(),
});

const pointer = z.tuple([z.int().min(0).max(MAX_POINTER_ID), coordinate, coordinate], 'expected [id, x, y]');

export const touchEvent = z.strictObject({
  t: time,
  op: z.undefined().optional(),
  action: z.enum(ACTIONS),
  index: z.int().min(0).optional(),
  pointers: z.array(pointer).min(1).max(MAX_POINTERS),
});

const item = z.discriminatedUnion(
  'op',
  [
    touchEvent,
    z.strictObject({ t: time, op: z.literal('remove'), id }),
    z.strictObject({ t: time, op: z.literal('disallow'), id, value: z.boolean() }),
    z.discriminatedUnion(
      'prop',
      [
        z.strictObject({ t: time, op: z.literal('set'), id, prop: z.literal('enabled'), value: z.boolean() }),
        z.strictObject({
          t: time,
          op: z.literal('set'),
          id,
          prop: z.literal('visibility'),
          value: visibility,
        }),
      ],
      {
        error: (issue) => (issue.code === 'invalid_union' ? 'expected "enabled" or "visibility"' : undefined),
      },
    ),
  ],
  {
    error: (issue) => (issue.code === 'invalid_union' ? 'expected "remove", "set" or "disallow"' : undefined),
  },
);

export const scenarioSchema = z.strictObject({
  version: z.literal(SCENARIO_VERSION, `this Touchpath reads version ${SCENARIO_VERSION} only`).optional(),
  name: z.string().optional(),
  description: z.string().optional(),
  density: z.number().min(0.1).max(100),
  frame: z.int().min(1).optional(),
  tree: node,
  events: z.array(item),
  end: time,
  log: z.unknown().optional(),
});

export type ScenarioItem = z.infer<typeof item>;
/** A view tree and a gesture, as data. */
export type Scenario = z.infer<typeof scenarioSchema>;
