import type { DisplayMetrics } from '../util/display-metrics.js';
import { round } from '../util/numbers.js';

/** The screen in dp, from `getResources().getConfiguration()`. It never changes: a device does not rotate. */
export class Configuration {
  static readonly ORIENTATION_PORTRAIT = 1;
  static readonly ORIENTATION_LANDSCAPE = 2;

  readonly screenWidthDp: number;
  readonly screenHeightDp: number;
  readonly smallestScreenWidthDp: number;
  /** A square screen counts as portrait. */
  readonly orientation: number;
  readonly densityDpi: number;
  readonly fontScale: number = 1;

  /** @internal */
  constructor({ widthPixels, heightPixels, density, densityDpi }: DisplayMetrics) {
    this.screenWidthDp = round(widthPixels / density);
    this.screenHeightDp = round(heightPixels / density);
    this.smallestScreenWidthDp = Math.min(this.screenWidthDp, this.screenHeightDp);
    this.orientation =
      widthPixels > heightPixels ? Configuration.ORIENTATION_LANDSCAPE : Configuration.ORIENTATION_PORTRAIT;
    this.densityDpi = densityDpi;
  }
}
