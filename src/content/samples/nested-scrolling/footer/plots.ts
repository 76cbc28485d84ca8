import { Device, type View } from 'touchpath/engine';
import { perform } from 'touchpath/testing';
import type { Series } from '../../../../ui/plot/Chart.js';
import { scrolledBy } from '../../../kit/list-parts.js';
import { FRAME_MS } from '../../../kit/sliding.js';
import type { LayoutClass } from '../list-screen.js';
import FooterLayout from './reveal.js';
import scene, { flickUp } from './scene.js';

const SHOWN_MS = 400;

class TakesFlings extends FooterLayout {
  override onStartNestedScroll(): boolean {
    return true;
  }
}

/** How far list and footer have gone between them, in each frame after the finger lifts. */
function travel(label: string, Layout: LayoutClass): Series {
  const device = new Device();
  const list = scene.mount(device, Layout);
  perform(device, flickUp(device));
  const points: [number, number][] = [];
  for (let time = 0; time <= SHOWN_MS; time += FRAME_MS) {
    points.push([time, scrolledBy(list) + (list.getParent() as View).getScrollY()]);
    device.advance(FRAME_MS);
  }
  return { label, points };
}

export const flings = (labels: Record<'both' | 'touchOnly', string>): Series[] => [
  travel(labels.both, TakesFlings),
  travel(labels.touchOnly, FooterLayout),
];
