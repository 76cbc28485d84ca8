import type { Context } from '../../content/context.js';
import type { Canvas } from '../../graphics/canvas.js';
import { Paint } from '../../graphics/paint.js';
import { View } from '../../view/view.js';
import { iconName, MenuItem, SHOW_AS_ACTION } from '../menu-item.js';
import { ICON_DP, ItemView } from '../screen/item-view.js';
import type { MenuTheme } from '../theme.js';

const BUTTON_DP = 48;
const PADDING_DP = 12;
const GAP_DP = 8;
const TEXT_SP = 14;
const WITH_TEXT_FROM_DP = 480;

/** What a button shows. */
export interface Face {
  readonly icon: string | null;
  readonly text: string | null;
}

export function screenDp(context: Context): [width: number, height: number] {
  const { widthPixels, heightPixels, density } = context.getResources().getDisplayMetrics();
  return [Math.round(widthPixels / density), Math.round(heightPixels / density)];
}

/** An item's icon, or its title if it has none. `withText` shows both on a wide screen. */
export function faceOf(item: MenuItem, context: Context, theme: MenuTheme): Face {
  const [width, height] = screenDp(context);
  const wantsText = (item[SHOW_AS_ACTION] & MenuItem.SHOW_AS_ACTION_WITH_TEXT) !== 0;
  const icon = item.getIcon();
  if (icon && !(wantsText && (width >= WITH_TEXT_FROM_DP || width > height))) return { icon, text: null };
  const title = item.getTitleCondensed();
  return { icon, text: theme.textAllCaps ? title.toUpperCase() : title };
}

function textPaint(context: Context): Paint {
  const paint = new Paint();
  paint.setTextSize(TEXT_SP * context.getResources().getDisplayMetrics().scaledDensity);
  paint.setFakeBoldText(true);
  paint.setTextAlign(Paint.Align.CENTER);
  return paint;
}

export function widthOf({ icon, text }: Face, context: Context): number {
  if (text === null) return context.dp(BUTTON_DP);
  const rest = context.dp(2 * PADDING_DP + (icon ? ICON_DP + GAP_DP : 0));
  return Math.max(Math.ceil(textPaint(context).measureText(text)) + rest, context.dp(BUTTON_DP));
}

/** A button on a Toolbar: an action item, the overflow button or the navigation button. */
export class ActionButton extends ItemView {
  /** What a click does, if there is no click listener. */
  action: (() => void) | undefined;
  /** A disabled item's button looks so, but still reports the tap, for the trace to explain. */
  looksEnabled = true;
  #face: Face = { icon: null, text: null };

  show({ icon, text }: Face, theme: MenuTheme): void {
    this.#face = { icon: iconName(icon), text };
    this.theme = theme;
    this.requestLayout();
    this.invalidate();
  }

  override performClick(): boolean {
    if (super.performClick()) return true;
    this.action?.();
    return this.action !== undefined;
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    this.setMeasuredDimension(
      View.resolveSize(widthOf(this.#face, this.getContext()), widthSpec),
      View.resolveSize(this.dp(BUTTON_DP), heightSpec),
    );
  }

  protected override onDraw(canvas: Canvas): void {
    const { icon, text } = this.#face;
    const color = this.looksEnabled ? this.theme.colorControlNormal : 'disabled';
    const [width, padding] = [this.getWidth(), this.dp(PADDING_DP)];
    const pill = Math.min(width, this.getHeight());
    if (this.looksEnabled) this.drawHighlight(canvas, (this.getHeight() - pill) / 2, pill / 2);
    if (icon) this.drawIcon(canvas, icon, text === null ? (width - this.dp(ICON_DP)) / 2 : padding, color);
    if (text === null) return;
    const paint = textPaint(this.getContext());
    paint.setColor(color);
    const start = this.dp(PADDING_DP + (icon ? ICON_DP + GAP_DP : 0));
    // Rounding may have taken a pixel from the padding, which must not cost the label a letter.
    const room = width - padding - start + 1;
    this.drawLabel(canvas, text, (start + width - padding) / 2, room, paint);
  }
}
