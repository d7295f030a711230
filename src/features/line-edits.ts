import { editTexts } from '../messages/edits.js';
import { listOf, type Message } from '../messages/message.js';
import type { Notice } from '../messages/notice.js';
import type { PlacedEdit } from '../model/map-edits.js';
import { type PointList, pointName } from '../model/points.js';
import { partsOf } from './drawn-lines.js';
import { Mends } from './mends.js';
import type { Found, LineFeature, Vertex } from './model.js';
import { placeOf } from './remarks.js';
import { cutSteps } from './steps.js';
import { gives, type ShotString, type StringShot } from './strings.js';

/** Warns, at an edit's line, that it found nothing to act on. */
export function idleNotice(
  points: PointList,
  edit: PlacedEdit,
  wording: (values: { names: Message }) => Message,
): Notice {
  const names = listOf(edit.points.map((point) => pointName(points, point)));
  return { level: 'warning', message: wording({ names }), source: edit.source, at: placeOf(points, edit.points[0]).at };
}

const keyOf = (a: number, b: number): string => (a < b ? `${a} ${b}` : `${b} ${a}`);

/** The steps that the surveyor has unjoined or drawn over. An edit cuts the automatic lines, and those that were drawn before it. */
export class Cuts {
  private readonly byStep: Map<string, PlacedEdit[]> = new Map();
  private readonly used: Set<PlacedEdit> = new Set();

  constructor(
    private readonly edits: readonly PlacedEdit[] = [],
    private readonly mends: Mends = new Mends(),
  ) {
    for (const edit of edits) {
      for (const [at, point] of edit.points.slice(1).entries()) {
        const key = keyOf(edit.points[at], point);
        this.byStep.set(key, [...(this.byStep.get(key) ?? []), edit]);
      }
    }
  }

  private cuts(a: number, b: number, string?: ShotString): boolean {
    const edits = (this.byStep.get(keyOf(a, b)) ?? []).filter(({ order }) => order > (string?.drawn?.order ?? -1));
    for (const edit of edits) this.used.add(edit);
    return edits.length > 0 || (string !== undefined && !string.drawn && this.mends.replace(string, a, b));
  }

  private get isIdle(): boolean {
    return this.edits.length === 0 && this.mends.isEmpty;
  }

  /** A run of shots, as the strings that it falls into. Undefined where nothing cuts it. */
  cutShots(string: ShotString, shots: StringShot[]): ShotString[] | undefined {
    // A ring only loses a side, which `cutLine` takes from the finished figure.
    if (this.isIdle || string.drawn || gives(shots[shots.length - 1], 'close', 'rectangle', 'circle')) return undefined;
    const parts = cutSteps(shots, (step) => this.cuts(shots[step].point, shots[step + 1].point, string));
    if (string.feature.kind === 'area' && parts.some((part) => part.length < 3)) return undefined;
    return parts.length > 1 ? partsOf({ ...string, shots }, parts) : undefined;
  }

  /**
   * A marked string, cut before anything is guessed of it. `guess` gives the pieces that it would fall into uncut. Where
   * there are several, the marks were not believed: only a step that the guess left out is cut now, and the others later,
   * so that unjoining one step does not join the rest afresh.
   */
  cutMarked(string: ShotString, guess: () => StringShot[][]): ShotString[] | undefined {
    const parts = this.cutShots(string, string.shots);
    const pieces = parts ? guess() : [];
    if (pieces.length < 2) return parts;
    const kept = new Set(pieces.flatMap((piece) => piece.slice(1).map((to, at) => keyOf(piece[at].point, to.point))));
    const { shots } = string;
    const runs = cutSteps(shots, (step) => {
      const key = keyOf(shots[step].point, shots[step + 1].point);
      return this.byStep.has(key) && !kept.has(key);
    });
    return runs.length > 1 ? partsOf(string, runs) : undefined;
  }

  /** Cuts a finished line, which may have a closing side, or worked-out corners between its shots. */
  cutLine(line: Found<LineFeature>, string?: ShotString): Found<LineFeature>[] {
    const start = line.vertices.findIndex(({ point }) => point !== undefined);
    if (this.isIdle || start < 0) return [line];
    const { vertices, closed } = line;
    const path = closed ? [...vertices.slice(start), ...vertices.slice(0, start + 1)] : vertices;
    const parts: Vertex[][] = [[]];
    let between: Vertex[] = [];
    let last: number | undefined;
    for (const vertex of path) {
      between.push(vertex);
      if (vertex.point === undefined) continue;
      if (last !== undefined && this.cuts(last, vertex.point, string)) parts.push([vertex]);
      else parts[parts.length - 1].push(...between);
      [between, last] = [[], vertex.point];
    }
    if (parts.length === 1) return [line];
    parts[parts.length - 1].push(...between);
    if (closed) parts[0] = [...(parts.pop() ?? []), ...parts[0].slice(1)];
    return parts
      .filter((part) => part.length > 1)
      .map((part) => ({
        ...line,
        closed: false,
        vertices: part.map((vertex, at) => (at < part.length - 1 ? vertex : { ...vertex, bulge: 0 })),
      }));
  }

  notices(points: PointList): Notice[] {
    return this.edits
      .filter((edit) => !this.used.has(edit))
      .map((edit) => idleNotice(points, edit, editTexts.noLineThere));
  }
}

/** Whether a line is there at an edit's place in the list, and runs through all its points. */
export function runsThrough({ vertices, parallel, drawnBy = -1 }: Found<LineFeature>, edit: PlacedEdit): boolean {
  if (parallel || drawnBy > edit.order) return false;
  return edit.points.every((wanted) => vertices.some(({ point }) => point === wanted));
}

function hasSide({ feature: { ticks, flow, width, marks } }: Found<LineFeature>): boolean {
  return Boolean(ticks || flow || width) || marks.some(({ turn }) => turn !== 'upright');
}

/** Reversing a line moves what is drawn to its left, such as a wall's thickness, to the other side. */
function flip(line: Found<LineFeature>): Found<LineFeature> {
  const vertices = line.vertices.map((vertex, at) => ({
    ...vertex,
    bulge: -(line.vertices.at(at - 1)?.bulge ?? 0) || 0,
  }));
  return { ...line, vertices: vertices.reverse(), flipped: !line.flipped };
}

/** Each edit turns over the lines that run through all its points, so a second one turns them back. */
export function withFlips(
  points: PointList,
  lines: readonly Found<LineFeature>[],
  flips: readonly PlacedEdit[],
): { lines: Found<LineFeature>[]; notices: Notice[] } {
  const turned = [...lines];
  const notices = flips.flatMap((edit) => {
    const through = [...turned.keys()].filter((at) => runsThrough(turned[at], edit));
    const sided = through.filter((at) => hasSide(turned[at]));
    for (const at of sided) turned[at] = flip(turned[at]);
    return sided.length > 0
      ? []
      : [idleNotice(points, edit, through.length > 0 ? editTexts.nothingToFlip : editTexts.noLineThere)];
  });
  return { lines: turned, notices };
}
