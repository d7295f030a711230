import { flattened, type Path, piecesOf, verticesOf } from '../dxf/read/paths.js';
import { emptyBox } from '../model/extents.js';
import type { Box } from '../model/scene.js';
import { includeXyz } from './boxes.js';
import type { State } from './change.js';
import type { Outline } from './item.js';
import { gapBetween, isNear, NO_SHIFT } from './match/distance.js';
import { NearTree } from './match/near-tree.js';
import { asRing, samePath } from './match/outlines.js';
import { elevationOf, outlineState, pointsValue } from './state.js';

/** How one line became another. */
interface OutlineEdit {
  before: State;
  after: State;
  movement: number;
  /** The stretch that differs, where the rest of a long line has stayed. */
  box?: Box;
}

/** A line with no more vertices than this is shown whole. */
const SHORT = 4;

function treeOf(points: number[][], tolerance: number): NearTree<number[]> {
  return new NearTree(points, (point) => point, new Array(3).fill(tolerance + 1e-6));
}

/** The vertices of `path` that `other` lacks. */
function strays(path: Path, other: Path, tolerance: number): number[] {
  const gauge = { tolerance, shift: NO_SHIFT };
  const tree = treeOf(verticesOf(other), tolerance);
  return verticesOf(path)
    .filter((vertex) => !tree.visit(vertex, (id) => isNear(vertex, 0, other.xyz, 3 * id, gauge)))
    .flat();
}

/** The box round the straights and arcs that only one of two lines has. */
function differingStretch(a: Path, b: Path, reversible: boolean, tolerance: number): Box {
  const gauge = { tolerance, shift: NO_SHIFT };
  const middle = ({ xyz }: Path): number[] => [0, 1, 2].map((axis) => (xyz[axis] + xyz[axis + 3]) / 2);
  const lacking = (pieces: Path[], others: Path[]): Path[] => {
    const tree = treeOf(others.map(middle), tolerance);
    return pieces.filter((piece) => !tree.visit(middle(piece), (id) => samePath(piece, others[id], reversible, gauge)));
  };
  const [olds, news] = [piecesOf(a), piecesOf(b)];
  const pieces = lacking(olds, news).concat(lacking(news, olds));
  return pieces.reduce((box, piece) => includeXyz(box, flattened(piece).xyz), emptyBox());
}

function distanceToPiece(point: readonly number[], xyz: number[], from: number, to: number): number {
  let [along, length] = [0, 0];
  for (let axis = 0; axis < 3; axis++) {
    along += (point[axis] - xyz[from + axis]) * (xyz[to + axis] - xyz[from + axis]);
    length += (xyz[to + axis] - xyz[from + axis]) ** 2;
  }
  const share = Math.min(Math.max(along / length || 0, 0), 1);
  const gap = (axis: number): number => xyz[from + axis] + share * (xyz[to + axis] - xyz[from + axis]) - point[axis];
  return Math.sqrt(gap(0) ** 2 + gap(1) ** 2 + gap(2) ** 2);
}

/** How far the farthest of some points is from a line. Each search starts where the last one ended, which is near. */
function farthestFrom({ xyz, closed }: Path, points: number[]): number {
  const count = xyz.length / 3;
  let [farthest, start] = [0, 0];
  for (const point of count > 0 ? verticesOf({ xyz: points }) : []) {
    let [nearest, found] = [Infinity, start];
    for (let step = 0; step < count && nearest > farthest; step++) {
      const at = (start + (step % 2 ? (step + 1) / 2 : count - step / 2)) % count;
      const distance = distanceToPiece(point, xyz, 3 * at, 3 * (at + 1 < count ? at + 1 : closed ? 0 : at));
      if (distance < nearest) [nearest, found] = [distance, at];
    }
    [farthest, start] = [Math.max(farthest, nearest), found];
  }
  return farthest;
}

/** The farthest that a point has gone, taking two lists of the same length in step. */
export function farthestMove(from: readonly number[], to: readonly number[], backwards: boolean = false): number {
  let farthest = 0;
  for (let at = 0; at < from.length; at += 3)
    farthest = Math.max(farthest, gapBetween(from, at, to, backwards ? to.length - 3 - at : at));
  return farthest;
}

function movementOf(a: Path, b: Path, gone: number[], come: number[]): number {
  // A line that has been traced anew has no vertex that stands for an old one.
  if (gone.length !== come.length || gone.length > 3 * SHORT)
    return Math.max(farthestFrom(b, gone), farthestFrom(a, come));
  return Math.min(farthestMove(gone, come), farthestMove(gone, come, true));
}

function levelled(path: Path): Path {
  return { ...path, xyz: path.xyz.map((value, at) => (at % 3 === 2 ? 0 : value)) };
}

function largestArcMove(a: Path, b: Path): number {
  const standOff = (at: number): number => {
    const chord = gapBetween(a.xyz, 3 * at, a.xyz, (3 * at + 3) % a.xyz.length);
    return (Math.abs((a.bulges?.[at] ?? 0) - (b.bulges?.[at] ?? 0)) * chord) / 2;
  };
  return verticesOf(a).reduce((most, _, at) => Math.max(most, standOff(at)), 0);
}

/** `name` is that of the vertices among the entity's properties. */
export function outlineEdit(name: string, old: Outline, now: Outline, tolerance: number): OutlineEdit {
  const [a, b] = [asRing(old.path, tolerance), asRing(now.path, tolerance)];
  const gauge = { tolerance, shift: NO_SHIFT };
  if (samePath(a, b, true, gauge))
    return { before: { direction: 'forward' }, after: { direction: 'reversed' }, movement: 0 };
  const [was, is] = [outlineState({ ...old, path: a }), outlineState({ ...now, path: b })];
  const rise = Math.abs((elevationOf(now) ?? Number.NaN) - (elevationOf(old) ?? Number.NaN));
  if (rise > 0 && samePath(levelled(a), levelled(b), true, gauge)) {
    return { before: { elevation: was.elevation }, after: { elevation: is.elevation }, movement: rise };
  }
  const [gone, come] = [strays(a, b, tolerance), strays(b, a, tolerance)];
  const edit: OutlineEdit = { before: {}, after: {}, movement: movementOf(a, b, gone, come) };
  for (const key of Object.keys(was)) {
    if (String(was[key]) === String(is[key]) || (key === 'elevation' && !(rise > tolerance))) continue;
    [edit.before[key], edit.after[key]] = [was[key], is[key]];
  }
  const moved = gone.length + come.length > 0;
  const isLong = Math.max(a.xyz.length, b.xyz.length) > 3 * SHORT;
  if (!moved && a.xyz.length === b.xyz.length) edit.movement = largestArcMove(a, b);
  if (moved || Object.keys(edit.before).length === 0) {
    edit.before[name] = pointsValue(moved && isLong ? gone : a.xyz);
    edit.after[name] = pointsValue(moved && isLong ? come : b.xyz);
  }
  if (moved && isLong) edit.box = differingStretch(a, b, old.reversible || now.reversible, tolerance);
  return edit;
}
