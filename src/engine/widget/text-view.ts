import type { AttributeSet } from '../content/attribute-set.js';
import type { Context } from '../content/context.js';
import type { Canvas } from '../graphics/canvas.js';
import type { ColorValue } from '../graphics/display-list.js';
import { Paint } from '../graphics/paint.js';
import { wrapText } from '../graphics/text-metrics.js';
import { TypedValue } from '../util/display-metrics.js';
import { Axis } from '../view/axis.js';
import { Gravity, placeByGravity } from '../view/gravity.js';
import { isExact, isUnspecified, MeasureSpec } from '../view/measure-spec.js';
import { View } from '../view/view.js';

const DEFAULT_TEXT_SIZE_SP = 14;

/** Shows text. It is not clickable until it is given a listener. */
export class TextView extends View {
  readonly #paint = new Paint();
  #text = '';
  #color: ColorValue = 'onSurface';
  #gravity = Gravity.NO_GRAVITY;
  #allCaps = false;
  #maxLines = Infinity;

  constructor(context: Context, attrs?: AttributeSet | null) {
    super(context, attrs);
    this.#paint.setTextSize(DEFAULT_TEXT_SIZE_SP * this.getResources().getDisplayMetrics().scaledDensity);
  }

  getText(): string {
    return this.#text;
  }

  setText(text: string | null): void {
    this.#text = String(text ?? '');
    this.#reflow();
  }

  append(text: string): void {
    this.setText(this.getText() + text);
  }

  /** In px. */
  getTextSize(): number {
    return this.#paint.getTextSize();
  }

  /** In sp, unless a `TypedValue` unit comes first. */
  setTextSize(...args: [sp: number] | [unit: number, size: number]): void {
    const [unit, size] = args.length === 1 ? [TypedValue.COMPLEX_UNIT_SP, args[0]] : args;
    this.#paint.setTextSize(TypedValue.applyDimension(unit, size, this.getResources().getDisplayMetrics()));
    this.#reflow();
  }

  getCurrentTextColor(): ColorValue {
    return this.isEnabled() ? this.#color : 'disabled';
  }

  setTextColor(color: ColorValue): void {
    this.#color = color;
    this.invalidate();
  }

  getGravity(): number {
    return this.#gravity;
  }

  /** Where the text sits inside this view. */
  setGravity(gravity: number): void {
    this.#gravity = gravity;
    this.invalidate();
  }

  isAllCaps(): boolean {
    return this.#allCaps;
  }

  /** Changes how the text is shown, not what `getText` returns. */
  setAllCaps(allCaps: boolean): void {
    this.#allCaps = allCaps;
    this.#reflow();
  }

  setMaxLines(maxLines: number): void {
    this.#maxLines = maxLines;
    this.#reflow();
  }

  /** `getPaint().setFakeBoldText(true)` makes the text bold. */
  getPaint(): Paint {
    return this.#paint;
  }

  protected override onMeasure(widthSpec: number, heightSpec: number): void {
    if (isExact(widthSpec) && isExact(heightSpec)) return super.onMeasure(widthSpec, heightSpec);
    const room = isUnspecified(widthSpec) ? Infinity : MeasureSpec.getSize(widthSpec) - Axis.X.padding(this);
    const lines = this.#lines(room);
    const width = Math.ceil(
      lines.reduce((widest, line) => Math.max(widest, this.#paint.measureText(line)), 0),
    );
    const height = Math.ceil(lines.length * this.#lineHeight);
    this.setMeasuredDimension(
      View.resolveSize(Math.max(width + Axis.X.padding(this), this.getSuggestedMinimumWidth()), widthSpec),
      View.resolveSize(Math.max(height + Axis.Y.padding(this), this.getSuggestedMinimumHeight()), heightSpec),
    );
  }

  protected override onDraw(canvas: Canvas): void {
    const paint = this.#paint;
    const lineHeight = this.#lineHeight;
    const width = Axis.X.inner(this);
    const lines = this.#lines(width);
    const spare = Math.max(0, Axis.Y.inner(this) - lines.length * lineHeight);
    const top = this.getPaddingTop() + placeByGravity(this.#gravity, Axis.Y, spare);
    // Anchored by alignment, so that the text stays in place though its real width is not known here.
    const offset = placeByGravity(this.#gravity, Axis.X, width);
    paint.setTextAlign(offset === 0 ? 'left' : offset === width ? 'right' : 'center');
    paint.setColor(this.getCurrentTextColor());
    lines.forEach((line, row) => {
      const baseline = top + row * lineHeight - paint.ascent();
      canvas.drawText(line, this.getPaddingLeft() + offset, baseline, paint);
    });
  }

  get #lineHeight(): number {
    const paint = this.#paint;
    return paint.descent() - paint.ascent();
  }

  #lines(width: number): string[] {
    const text = this.#allCaps ? this.#text.toUpperCase() : this.#text;
    // The small allowance keeps a line that measured as fitting from wrapping on a rounding error.
    const lines = wrapText(text, (width + 0.01) / this.getTextSize());
    if (lines.length <= this.#maxLines) return lines;
    const shown = lines.slice(0, this.#maxLines);
    return shown.map((line, row) =>
      row === shown.length - 1 && shown.length < lines.length ? `${line}…` : line,
    );
  }

  #reflow(): void {
    this.requestLayout();
    this.invalidate();
  }
}
