/** A canvas's context, with the page's colours and typeface, which a canvas does not inherit. */
export class Brush {
  readonly context: CanvasRenderingContext2D;
  /** The canvas's pixels to one of the phone's. */
  readonly scale: number;
  readonly #style: CSSStyleDeclaration;
  readonly #family: string;
  readonly #colors = new Map<string, string>();

  /** Fits the canvas to its place in the page, for a screen of this width. */
  constructor(context: CanvasRenderingContext2D, screenWidth: number) {
    const { canvas } = context;
    const { width, height } = canvas.getBoundingClientRect();
    canvas.width = Math.round(width * devicePixelRatio);
    canvas.height = Math.round(height * devicePixelRatio);
    this.context = context;
    this.scale = canvas.width / screenWidth;
    this.#style = getComputedStyle(canvas);
    this.#family = this.#style.fontFamily;
    context.textRendering = 'geometricPrecision';
  }

  /** What a CSS colour comes to in the page's theme. */
  color(css: string): string {
    if (!css.includes('var(')) return css;
    let color = this.#colors.get(css);
    if (color === undefined) {
      this.context.canvas.style.color = css;
      this.#colors.set(css, (color = this.#style.color));
    }
    return color;
  }

  setFont(weight: number, size: number, align: CanvasTextAlign): void {
    this.context.font = `${weight} ${size}px ${this.#family}`;
    this.context.textAlign = align;
  }

  clip(x: number, y: number, width: number, height: number): void {
    this.context.beginPath();
    this.context.rect(x, y, Math.max(width, 0), Math.max(height, 0));
    this.context.clip();
  }
}
