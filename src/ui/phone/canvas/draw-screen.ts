import type { DisplayList, DisplayNode } from '../../../engine/graphics/display-list.js';
import { childrenInSight } from '../../../live/display-tree.js';
import { cssColor, marksOf, shadowOf } from '../geometry.js';
import type { Point, Stroke } from '../strokes.js';
import type { Brush } from './brush.js';
import { drawOps } from './draw-ops.js';

// These repeat what phone.css gives the SVG.
const FINGER = 'var(--tp-finger)';
const OPACITY = { lifted: 0.75, tip: 0.25, spotlight: 0.09 };
const SPOTLIGHT_RIM_CSS_PX = 4;

function drawShadow(brush: Brush, node: DisplayNode): void {
  const { context, scale } = brush;
  const shadow = shadowOf(node);
  if (!shadow) return;
  context.save();
  // A canvas takes these in its own pixels, and a blur as twice what CSS does.
  context.shadowOffsetY = shadow.drop * scale;
  context.shadowBlur = 2 * shadow.blur * scale;
  context.shadowColor = shadow.color;
  drawOps(brush, node.background);
  context.restore();
}

function drawSpotlight(brush: Brush, { width, height }: DisplayNode): void {
  const { context, scale } = brush;
  context.fillStyle = context.strokeStyle = brush.color(FINGER);
  context.lineWidth = (SPOTLIGHT_RIM_CSS_PX * devicePixelRatio) / scale;
  context.strokeRect(0, 0, width, height);
  context.globalAlpha = OPACITY.spotlight;
  context.fillRect(0, 0, width, height);
}

function drawView(brush: Brush, node: DisplayNode, spotlight: string | undefined): void {
  const { context } = brush;
  context.save();
  context.translate(node.left, node.top);
  if (node.matrix) context.transform(...node.matrix);
  if (node.alpha < 1) context.globalAlpha *= Math.max(node.alpha, 0);
  drawShadow(brush, node);
  brush.clip(0, 0, node.width, node.height);
  drawOps(brush, node.background);
  context.translate(-node.scrollX, -node.scrollY);
  drawOps(brush, node.content);
  for (const child of childrenInSight(node)) drawView(brush, child, spotlight);
  context.translate(node.scrollX, node.scrollY);
  drawOps(brush, node.foreground);
  if (node.name === spotlight) drawSpotlight(brush, node);
  context.restore();
}

function drawFinger(brush: Brush, stroke: Stroke, dp: number): void {
  const { context } = brush;
  const { pathWidth, start, tip, label } = marksOf(stroke, dp);
  const circle = (at: Point, radius: number): void => {
    context.beginPath();
    context.arc(...at, radius, 0, 2 * Math.PI);
  };
  context.save();
  context.globalAlpha = stroke.down ? 1 : OPACITY.lifted;
  context.fillStyle = context.strokeStyle = brush.color(FINGER);
  context.lineCap = context.lineJoin = 'round';
  context.lineWidth = pathWidth;
  context.beginPath();
  for (const point of stroke.points) context.lineTo(...point);
  context.stroke();
  circle(start.at, start.radius);
  context.fill();
  circle(tip.at, tip.radius);
  context.lineWidth = tip.rim;
  context.stroke();
  context.globalAlpha *= OPACITY.tip;
  context.fill();
  context.globalAlpha /= OPACITY.tip;
  if (label) {
    brush.setFont(700, label.size, 'center');
    context.strokeStyle = brush.color(cssColor('background'));
    context.lineWidth = label.halo;
    context.strokeText(label.text, ...label.at);
    context.fillText(label.text, ...label.at);
  }
  context.restore();
}

/** Draws what `Screen` shows as SVG: the views, the one that is outlined, and the fingers. */
export function drawScreen(
  brush: Brush,
  display: DisplayList,
  strokes: readonly Stroke[],
  spotlight: string | undefined,
): void {
  const { context, scale } = brush;
  context.setTransform(scale, 0, 0, context.canvas.height / display.height, 0, 0);
  context.fillStyle = brush.color(cssColor('background'));
  context.fillRect(0, 0, display.width, display.height);
  for (const root of display.windows) drawView(brush, root, spotlight);
  for (const stroke of strokes) drawFinger(brush, stroke, display.density);
}
