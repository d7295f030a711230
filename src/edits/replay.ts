import type { Position } from '../geometry/position.js';
import { editTexts } from '../messages/edits.js';
import { sourceText } from '../messages/notice.js';
import { InputError } from '../model/input-error.js';
import { type MapEdits, noMapEdits, type PlacedEdit } from '../model/map-edits.js';
import {
  type PointList,
  pointAt,
  pointName,
  pointRole,
  pointSource,
  replacePoints,
  type SurveyPoint,
} from '../model/points.js';
import { lengthOf, type Units } from './amounts.js';
import type { Change, Moved } from './changes.js';
import { COORDINATES } from './correct.js';
import { FinalPoints } from './final-points.js';
import { choose, indexOfNames } from './names.js';
import type { Edit } from './read.js';

export interface Replayed {
  /** With their new codes and corrected coordinates. */
  points: PointList;
  map: MapEdits;
  /** Those of the corrections too, in the order of the edits. */
  changes: Change[];
  /** For each edit that names final points, their indices. */
  named: Map<number, number[]>;
}

const LEAST_POINTS: Partial<Record<Edit['do'], number>> = { line: 2, unjoin: 2, edge: 2 };

class Replay {
  readonly map: MapEdits = noMapEdits();
  readonly changes: Change[] = [];
  readonly named: Map<number, number[]> = new Map();
  readonly replaced: Map<number, SurveyPoint> = new Map();
  /** Notes are placed last, when every coordinate is final. */
  readonly notes: [Edit<'note'>, number[]][] = [];

  private readonly movedByName: Map<string, number[]>;

  constructor(
    private readonly points: PointList,
    private readonly final: FinalPoints,
    private readonly moved: readonly Moved[],
    private readonly units: Units,
  ) {
    const names = moved.map(({ name }) => name);
    this.movedByName = indexOfNames(moved.length > 0 ? points.count : 0, (at) => pointName(points, at), names);
  }

  /** Undefined stands for a point that a later edit drops. */
  private resolve({ order, source }: Edit, typed: readonly string[]): (number | undefined)[] {
    const register = this.final.before(order);
    return typed.flatMap((each) =>
      this.final.isDroppedLater(each, order)
        ? [undefined]
        : choose(register, each, { source, missing: editTexts.noSuchPoint }).map((at) => this.final.pointAt(at)),
    );
  }

  private change(
    { order }: Edit,
    point: number,
    key: 'code' | (typeof COORDINATES)[number],
    value: string | number,
  ): void {
    const before = this.replaced.get(point) ?? pointAt(this.points, point);
    this.changes.push({
      order,
      name: before.name,
      record: 'point',
      source: before.source,
      key,
      old: before[key],
      new: value,
    });
    this.replaced.set(point, { ...before, [key]: value });
  }

  /** Known and listed points were corrected before the adjustment. Here it is the turn of the shots. */
  private correct(edit: Edit<'correct'>): void {
    const { points } = this;
    const named: number[] = [];
    const moved = this.moved.filter(({ order }) => order === edit.order);
    for (const { name, sources, isShot } of moved) {
      const [namesakes, places] = [this.movedByName.get(name) ?? [], sources.map(sourceText)];
      const fitting = isShot ? namesakes.filter((at) => pointRole(points, at) === 'detail') : namesakes;
      if (isShot && fitting.length === 0) throw new InputError(editTexts.computedStation({ name }), edit.source);
      const point = fitting.find((at) => places.includes(sourceText(pointSource(points, at))));
      // A bench mark is no point of the map, and a shot that was taken again has left none.
      if (point === undefined && isShot && moved.length === 1)
        throw new InputError(editTexts.noSuchPoint({ name: `${name}@${places[0]}` }), edit.source);
      if (point === undefined) continue;
      named.push(point);
      for (const key of isShot ? COORDINATES : []) {
        const typed = edit[key];
        if (typed !== undefined) this.change(edit, point, key, lengthOf(typed, sources[0], this.units, edit.source));
      }
    }
    this.named.set(edit.order, named);
  }

  private line(edit: Edit<'line'>, placed: PlacedEdit): void {
    const { code = '', closed, square, smooth, label, shared, mends } = edit;
    const curves = (edit.curves ?? []).flatMap((ends): [number, number][] => {
      const [first, last] = this.resolve(edit, ends);
      if (first === undefined || last === undefined) return [];
      const from = placed.points.indexOf(first);
      if (from < 0 || placed.points.lastIndexOf(last) <= from)
        throw new InputError(editTexts.curveOffLine({ first: ends[0], last: ends[1] }), edit.source);
      return [[first, last]];
    });
    const record = pointSource(this.points, placed.points[0]);
    const depth = edit.depth === undefined ? undefined : lengthOf(edit.depth, record, this.units, edit.source);
    this.map.lines.push({ ...placed, code, closed, square, smooth, label, shared, mends, curves, depth });
  }

  play(edit: Edit): void {
    if (edit.do === 'accept' || edit.do === 'drop') return;
    if (edit.do === 'correct') {
      this.correct(edit);
      return;
    }
    const all = this.resolve(edit, edit.points ?? []);
    const least = LEAST_POINTS[edit.do] ?? 0;
    if (new Set(all).size < least && !all.includes(undefined))
      throw new InputError(editTexts.tooFewPoints({ least }), edit.source);
    const points = all.filter((point) => point !== undefined);
    this.named.set(edit.order, points);
    // What a later drop leaves without its points has nothing to do.
    if (all.length > 0 && points.length < Math.max(least, 1)) return;
    const placed = { points, order: edit.order, source: edit.source };
    if (edit.do === 'recode') for (const point of points) this.change(edit, point, 'code', edit.code);
    else if (edit.do === 'line') this.line(edit, placed);
    else if (edit.do === 'note') this.notes.push([edit, points]);
    else if (edit.do === 'label') {
      const shift = edit.shift && { north: edit.shift[0], east: edit.shift[1] };
      this.map.labels.push({ ...placed, of: edit.of, show: edit.show, shift });
    } else if (edit.do === 'exclude') {
      for (const point of points) {
        this.map.excluded.push(point);
        const [name, source] = [pointName(this.points, point), pointSource(this.points, point)];
        this.changes.push({ order: edit.order, name, record: 'point', source, key: 'ground' });
      }
    } else this.map[`${edit.do}s`].push(placed);
  }
}

function namesIn(edit: Edit): string[] {
  return edit.do === 'accept'
    ? []
    : [...(edit.points ?? []), ...(edit.do === 'line' ? (edit.curves?.flat() ?? []) : [])];
}

/** Plays the edits on the adjusted points. `corrections` tell what was done before the adjustment. */
export function replayEdits(
  adjusted: PointList,
  edits: readonly Edit[],
  corrections: { changes: readonly Change[]; moved: readonly Moved[] },
  units: Units,
): Replayed {
  const replay = new Replay(
    adjusted,
    new FinalPoints(adjusted, corrections.changes, edits.flatMap(namesIn)),
    corrections.moved,
    units,
  );
  for (const edit of edits) replay.play(edit);
  const points = replacePoints(adjusted, replay.replaced);
  const placeOf = (point: number): Position => ({ north: points.north[point], east: points.east[point] });
  const notes = replay.notes.map(([{ text, at, size, source }, named]) => {
    const path = at ? [{ north: at[0], east: at[1] }] : named.map(placeOf);
    return { text, path, beside: named.length === 1, size, source };
  });
  const changes = [...corrections.changes, ...replay.changes].sort((a, b) => a.order - b.order);
  return { points, map: { ...replay.map, notes }, changes, named: replay.named };
}
