import { emptyBox } from '../../model/extents.js';
import type { Box, XY } from '../../model/scene.js';

/** The corners of a convex figure, in order. Two corners make a segment, and one a point. */
export type Shape = readonly XY[];

export function boxOf(points: readonly XY[]): Box {
  const box = emptyBox();
  for (const { x, y } of points) {
    if (x < box.minX) box.minX = x;
    if (x > box.maxX) box.maxX = x;
    if (y < box.minY) box.minY = y;
    if (y > box.maxY) box.maxY = y;
  }
  return box;
}

export function boxShape({ minX, minY, maxX, maxY }: Box): XY[] {
  return [
    { x: minX, y: minY },
    { x: maxX, y: minY },
    { x: maxX, y: maxY },
    { x: minX, y: maxY },
  ];
}

export function boxHolds(box: Box, { x, y }: XY): boolean {
  return x >= box.minX && x <= box.maxX && y >= box.minY && y <= box.maxY;
}

/** The place `ahead` along a direction from `from`, and `left` square to it. */
export function stepFrom(from: XY, direction: number, ahead: number, left: number = 0): XY {
  const cos = Math.cos(direction);
  const sin = Math.sin(direction);
  return { x: from.x + ahead * cos - left * sin, y: from.y + ahead * sin + left * cos };
}

export function directionOf(from: XY, to: XY): number {
  return Math.atan2(to.y - from.y, to.x - from.x);
}

export function lengthOf(from: XY, to: XY): number {
  return Math.hypot(to.x - from.x, to.y - from.y);
}

/** An octagon round a circle. */
export function discShape(centre: XY, radius: number): XY[] {
  const reach = radius / Math.cos(Math.PI / 8);
  return Array.from({ length: 8 }, (_, corner) => stepFrom(centre, ((corner + 0.5) * Math.PI) / 4, reach));
}

export function verticesOf(points: readonly XY[]): number[] {
  const xy: number[] = [];
  for (const { x, y } of points) xy.push(x, y);
  return xy;
}

export function pointsOf(xy: ArrayLike<number>): XY[] {
  const points: XY[] = [];
  for (let at = 0; at < xy.length; at += 2) points.push({ x: xy[at], y: xy[at + 1] });
  return points;
}

function hasPartingEdge(shape: Shape, other: Shape): boolean {
  for (let at = 0; at < shape.length; at++) {
    const from = shape[at];
    const to = shape[(at + 1) % shape.length];
    const dx = to.x - from.x;
    const dy = to.y - from.y;
    let least = 0;
    let most = 0;
    let otherLeast = Infinity;
    let otherMost = -Infinity;
    for (const { x, y } of shape) {
      const side = dx * (y - from.y) - dy * (x - from.x);
      if (side < least) least = side;
      if (side > most) most = side;
    }
    for (const { x, y } of other) {
      const side = dx * (y - from.y) - dy * (x - from.x);
      if (side < otherLeast) otherLeast = side;
      if (side > otherMost) otherMost = side;
    }
    if (otherLeast > most || otherMost < least) return true;
  }
  return false;
}

/** At least one of the two must have an area. */
export function shapesMeet(a: Shape, b: Shape): boolean {
  return !hasPartingEdge(a, b) && !hasPartingEdge(b, a);
}

/** Andrew's monotone chain. */
export function convexHull(points: readonly XY[]): XY[] {
  const sorted = points.toSorted((a, b) => a.x - b.x || a.y - b.y);
  if (sorted.length < 3) return sorted;
  const half = (ordered: XY[]): XY[] => {
    const chain: XY[] = [];
    for (const point of ordered) {
      while (chain.length > 1) {
        const a = chain[chain.length - 2];
        const b = chain[chain.length - 1];
        if ((b.x - a.x) * (point.y - a.y) > (b.y - a.y) * (point.x - a.x)) break;
        chain.pop();
      }
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  return [...half(sorted), ...half(sorted.toReversed())];
}
