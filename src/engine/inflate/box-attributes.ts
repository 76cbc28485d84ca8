import type { ElementAttributes } from '../content/element-attributes.js';
import { flagsOf, FLOAT, type Format, oneOf, PIXEL_SIZE } from '../content/value.js';
import { InflateException } from '../content/xml.js';
import { Gravity } from '../view/gravity.js';
import { LayoutParams, MarginLayoutParams, MATCH_PARENT, WRAP_CONTENT } from '../view/layout-params.js';
import type { ViewGroup } from '../view/view-group.js';
import { AdapterView } from '../widget/list/adapter-view.js';
import { ViewPager } from '../widget/pager/view-pager.js';
import { SwipeRefreshLayout } from '../widget/refresh/swipe-refresh-layout.js';

/** Android's numbers. The last five place a thing at the start, as they do in its FrameLayout and LinearLayout. */
export const GRAVITY = flagsOf({
  top: Gravity.TOP,
  bottom: Gravity.BOTTOM,
  left: Gravity.LEFT,
  right: Gravity.RIGHT,
  start: Gravity.START,
  end: Gravity.END,
  center: Gravity.CENTER,
  center_horizontal: Gravity.CENTER_HORIZONTAL,
  center_vertical: Gravity.CENTER_VERTICAL,
  fill: 0x77,
  fill_horizontal: 0x07,
  fill_vertical: 0x70,
  clip_horizontal: 0x08,
  clip_vertical: 0x80,
});

const NAMED_SIZE = oneOf({
  match_parent: MATCH_PARENT,
  fill_parent: MATCH_PARENT,
  wrap_content: WRAP_CONTENT,
});

const SIZE: Format<number> = {
  expected: `match_parent, wrap_content or ${PIXEL_SIZE.expected}`,
  read: (value, density) => NAMED_SIZE.read(value, density) ?? PIXEL_SIZE.read(value, density),
};

const SIDES = ['', 'Horizontal', 'Vertical', 'Start', 'End', 'Left', 'Top', 'Right', 'Bottom'];
const SIDE_ATTRIBUTES = {
  'android:padding': SIDES.map((side) => `android:padding${side}`),
  'android:layout_margin': SIDES.map((side) => `android:layout_margin${side}`),
};

type Sides = [left?: number, top?: number, right?: number, bottom?: number];

/**
 * Reads all the attributes that start with `stem`. On Android the more general one wins, except that
 * `paddingStart` and `paddingEnd` beat everything.
 */
export function readSides(attrs: ElementAttributes, stem: keyof typeof SIDE_ATTRIBUTES): Sides {
  const [all, across, down, start, end, left, top, right, bottom] = SIDE_ATTRIBUTES[stem].map((name) =>
    attrs.get(name, PIXEL_SIZE),
  );
  const side = (relative?: number, absolute?: number): number | undefined =>
    stem === 'android:padding'
      ? (relative ?? all ?? across ?? absolute)
      : (all ?? relative ?? across ?? absolute);
  return [side(start, left), all ?? down ?? top, side(end, right), all ?? down ?? bottom];
}

/** Params of the kind that `parent` reads, from a child's `layout_` attributes. */
export function readLayoutParams(attrs: ElementAttributes, parent: ViewGroup): LayoutParams {
  const params = blankParams(parent);
  params.width = readSize(attrs, 'layout_width');
  params.height = readSize(attrs, 'layout_height');
  if (params instanceof MarginLayoutParams) {
    const [left = 0, top = 0, right = 0, bottom = 0] = readSides(attrs, 'android:layout_margin');
    params.setMargins(left, top, right, bottom);
  }
  if ('gravity' in params) attrs.with('android:layout_gravity', GRAVITY, (value) => (params.gravity = value));
  if ('weight' in params) attrs.with('android:layout_weight', FLOAT, (value) => (params.weight = value));
  return params;
}

/** A custom group gets margins without asking, since `measureChildWithMargins` needs them. */
function blankParams(parent: ViewGroup): LayoutParams {
  const params = parent['generateDefaultLayoutParams']();
  const ignoresMargins = [AdapterView, ViewPager, SwipeRefreshLayout].some((type) => parent instanceof type);
  return params.constructor === LayoutParams && !ignoresMargins ? new MarginLayoutParams(0, 0) : params;
}

function readSize(attrs: ElementAttributes, attribute: string): number {
  const name = `android:${attribute}`;
  if (attrs.has(name) || attrs.lacksStyle) return attrs.get(name, SIZE) ?? WRAP_CONTENT;
  throw new InflateException(
    attrs.placeOf(name),
    `You must supply a ${attribute} attribute.${attrs.adviseOn(name)}`,
  );
}
