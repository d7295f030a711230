import { CREASE, type Mesh, nextEdge, previousEdge, steepness } from '../mesh.js';

/** The ground along each edge as a cubic Bézier curve. Heights are in contour intervals. */
export interface EdgeCurves {
  /** For each edge: the control heights at its start, and a third and two thirds along. Twins have the same curve. */
  start: Float64Array;
  leaving: Float64Array;
  arriving: Float64Array;
  /** For each edge: 1 where the surface may crease. Such an edge is straight. */
  sharp: Uint8Array;
  /** For each vertex: the range of its own and its neighbours' heights. */
  lowest: Float64Array;
  highest: Float64Array;
}

/** Rise over run. A steeper triangle is the face of a wall, or beside a breakline that of a scarp, and stays a plane. */
const WALL = 15;
const SCARP = 2;
/** The slope at a shot must agree with a crease through it more than with its other neighbours. */
const CREASE_WEIGHT = 8;

export function edgeCurves(mesh: Mesh, steps: Float64Array): EdgeCurves {
  const { triangles, twins } = mesh;
  const curves: EdgeCurves = {
    start: new Float64Array(triangles.length).map((_, edge) => steps[triangles[edge]]),
    leaving: new Float64Array(triangles.length),
    arriving: new Float64Array(triangles.length),
    sharp: sharpEdges(mesh),
    lowest: steps.slice(),
    highest: steps.slice(),
  };
  const done = new Uint8Array(triangles.length);
  const bounds = (edge: number): boolean => twins[edge] < 0 || curves.sharp[edge] === 1;
  // A fan is the triangles around a vertex from one crease to the next, or all the way round. Each has its own slope.
  const shapeFanFrom = (start: number): void => {
    const spokes = [start];
    for (let edge = start; !done[edge]; edge = twins[previousEdge(edge)]) {
      done[edge] = 1;
      if (twins[previousEdge(edge)] !== start || bounds(start)) spokes.push(previousEdge(edge));
      if (bounds(previousEdge(edge))) break;
    }
    shapeFan(mesh, curves, spokes, !bounds(start));
  };
  for (let edge = 0; edge < triangles.length; edge++) if (bounds(edge)) shapeFanFrom(edge);
  for (let edge = 0; edge < triangles.length; edge++) if (!done[edge]) shapeFanFrom(edge);
  return curves;
}

function sharpEdges(mesh: Mesh): Uint8Array {
  const sharp = mesh.marks.map((marks) => (marks & CREASE ? 1 : 0));
  for (let triangle = 0; triangle < sharp.length / 3; triangle++) {
    const marks = mesh.marks[3 * triangle] | mesh.marks[3 * triangle + 1] | mesh.marks[3 * triangle + 2];
    if (steepness(mesh, triangle) < (marks & CREASE ? SCARP : WALL)) continue;
    for (let edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
      sharp[edge] = 1;
      if (mesh.twins[edge] >= 0) sharp[mesh.twins[edge]] = 1;
    }
  }
  return sharp;
}

/** An edge of a fan, seen from the fan's vertex. */
interface Spoke {
  east: number;
  north: number;
  rise: number;
  sharp: boolean;
}

/** Sets the control heights next to one vertex. The first of `edges` leaves it, and the others arrive at it. */
function shapeFan(
  { triangles, twins, eastMm, northMm }: Mesh,
  curves: EdgeCurves,
  edges: number[],
  whole: boolean,
): void {
  const height = curves.start[edges[0]];
  const vertex = triangles[edges[0]];
  let down = 0;
  let up = 0;
  const spokes = edges.map((edge, at): Spoke => {
    const other = triangles[at === 0 ? nextEdge(edge) : edge];
    const rise = curves.start[at === 0 ? nextEdge(edge) : edge] - height;
    down = Math.min(down, rise);
    up = Math.max(up, rise);
    return {
      east: eastMm[other] - eastMm[vertex],
      north: northMm[other] - northMm[vertex],
      rise,
      sharp: curves.sharp[edge] === 1,
    };
  });
  curves.lowest[vertex] = Math.min(curves.lowest[vertex], height + down);
  curves.highest[vertex] = Math.max(curves.highest[vertex], height + up);

  // No control height may leave the range of the neighbours, so a shot that tops them all is the summit. Amid the
  // ground the whole slope is eased, which keeps it smooth. At a crease or the outline that would make a terrace.
  const slope = fitSlope(spokes);
  const liftOf = (spoke: Spoke): number => (slope.east * spoke.east + slope.north * spoke.north) / 3;
  let ease = 1;
  for (const spoke of whole ? spokes : []) {
    const lift = liftOf(spoke);
    if (lift > up || lift < down) ease = Math.min(ease, (lift > up ? up : down) / lift);
  }
  spokes.forEach((spoke, at) => {
    const control = height + (spoke.sharp ? spoke.rise / 3 : Math.max(down, Math.min(up, ease * liftOf(spoke))));
    const edge = edges[at];
    (at === 0 ? curves.leaving : curves.arriving)[edge] = control;
    if (twins[edge] >= 0) (at === 0 ? curves.arriving : curves.leaving)[twins[edge]] = control;
  });
}

/** The plane through a vertex that best fits its neighbours. Near ones count more, but a very near one does not rule. */
function fitSlope(spokes: Spoke[]): { east: number; north: number } {
  let meanSquare = 0;
  for (const { east, north } of spokes) meanSquare += (east * east + north * north) / spokes.length;
  let [ee, en, nn, er, nr] = [0, 0, 0, 0, 0];
  for (const { east, north, rise, sharp } of spokes) {
    const weight = (sharp ? CREASE_WEIGHT : 1) / (east * east + north * north + meanSquare / 8);
    ee += weight * east * east;
    en += weight * east * north;
    nn += weight * north * north;
    er += weight * east * rise;
    nr += weight * north * rise;
  }
  const determinant = ee * nn - en * en;
  return determinant > 0
    ? { east: (er * nn - nr * en) / determinant, north: (nr * ee - er * en) / determinant }
    : { east: 0, north: 0 };
}
