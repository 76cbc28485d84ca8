import { Configuration, Device } from 'touchpath/engine';
import { expect, test } from 'vitest';

test.for([
  { density: 2.625, widthDp: 411, heightDp: 731, orientation: Configuration.ORIENTATION_PORTRAIT },
  { density: 1.5, widthDp: 641, heightDp: 360, orientation: Configuration.ORIENTATION_LANDSCAPE },
  { density: 1, widthDp: 400, heightDp: 400, orientation: Configuration.ORIENTATION_PORTRAIT },
])('the configuration of a screen of $widthDp by $heightDp dp', ({ orientation, ...screen }) => {
  expect(new Device(screen).context.getResources().getConfiguration()).toEqual({
    screenWidthDp: screen.widthDp,
    screenHeightDp: screen.heightDp,
    smallestScreenWidthDp: Math.min(screen.widthDp, screen.heightDp),
    densityDpi: 160 * screen.density,
    fontScale: 1,
    orientation,
  });
});
