import type { Affine, Box } from './display-list.js';

export const IDENTITY: Affine = [1, 0, 0, 1, 0, 0];

export function translation(dx: number, dy: number): Affine {
  return [1, 0, 0, 1, dx, dy];
}

/** The transform that applies `first`, then `second`. */
export function compose(first: Affine, second: Affine): Affine {
  return [
    second[0] * first[0] + second[2] * first[1],
    second[1] * first[0] + second[3] * first[1],
    second[0] * first[2] + second[2] * first[3],
    second[1] * first[2] + second[3] * first[3],
    mapX(second, first[4], first[5]),
    mapY(second, first[4], first[5]),
  ];
}

function mapX(matrix: Affine, x: number, y: number): number {
  return matrix[0] * x + matrix[2] * y + matrix[4];
}

function mapY(matrix: Affine, x: number, y: number): number {
  return matrix[1] * x + matrix[3] * y + matrix[5];
}

/** The box round a box that has been transformed. */
export function mapBox(matrix: Affine, { left, top, right, bottom }: Box): Box {
  const xs = [
    mapX(matrix, left, top),
    mapX(matrix, left, bottom),
    mapX(matrix, right, top),
    mapX(matrix, right, bottom),
  ];
  const ys = [
    mapY(matrix, left, top),
    mapY(matrix, left, bottom),
    mapY(matrix, right, top),
    mapY(matrix, right, bottom),
  ];
  return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
}

export function mapPoint(matrix: Affine, x: number, y: number): [x: number, y: number] {
  return [mapX(matrix, x, y), mapY(matrix, x, y)];
}

/** A transform that flattens the plane has no inverse; Android then uses the identity. */
export function invert([a, b, c, d, e, f]: Affine): Affine {
  const det = a * d - b * c;
  if (det === 0) return IDENTITY;
  return [d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det];
}

/** Scales, then turns clockwise, both about the pivot. */
export function aboutPivot(scaleX: number, scaleY: number, degrees: number, x: number, y: number): Affine {
  const radians = (degrees * Math.PI) / 180;
  const sin = snapToZero(Math.sin(radians));
  const cos = snapToZero(Math.cos(radians));
  return compose(translation(-x, -y), [cos * scaleX, sin * scaleX, -sin * scaleY, cos * scaleY, x, y]);
}

/** Keeps right angles exact, so that a touch on a rotated edge falls on the expected side. */
function snapToZero(value: number): number {
  return Math.abs(value) < 1e-12 ? 0 : value;
}
