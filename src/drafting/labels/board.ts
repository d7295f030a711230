import RBush from 'rbush';
import { textCorners } from '../../model/lettering.js';
import type { Box, Lettering, XY } from '../../model/scene.js';
import type { Linework } from './linework.js';
import { boxHolds, boxOf, convexHull, type Shape, shapesMeet } from './shapes.js';
import { isUpright, type Views } from './views.js';

/** One way to set a label. */
export interface Candidate {
  letterings: Lettering[];
  /** A path for a rule or a leader. */
  stroke?: XY[];
  /** How much less welcome this is than the best way, before the lines under it are counted. 1 is a small blemish. */
  cost: number;
}

type Kind = 'label' | 'symbol' | 'stroke';

interface Obstacle extends Box {
  shape: Shape;
  kind: Kind;
}

/** Millimetres kept clear all round lettering. */
const CLEAR = 0.3;
/** A label that some sheet shows without the thing that it names, or the other way round. */
const PARTED_COST = 20;
/** A leader that runs through some other thing's symbol seems to point at that. */
const THROUGH_SYMBOL_COST = 8;

function segmentsOf(stroke: readonly XY[] = []): Shape[] {
  return stroke.slice(1).map((to, at) => [stroke[at], to]);
}

/** What is already on a drawing, and so where a label may still go. */
export class Board {
  /** The room that each label takes, in the order in which they were set. */
  readonly labels: Shape[] = [];
  /** Lines that a label may lie across, at a cost. */
  readonly linework: Linework[] = [];
  private readonly obstacles = new RBush<Obstacle>();

  /** `mm` is one paper millimetre in the scene's units. */
  constructor(
    readonly views: Views,
    readonly mm: number,
  ) {}

  add(kind: Kind, shapes: readonly Shape[]): void {
    const obstacles = shapes.map((shape) => ({ ...boxOf(shape), shape, kind }));
    this.obstacles.load(obstacles);
    if (kind === 'label') for (const shape of shapes) this.labels.push(shape);
  }

  /** Whether a shape meets any obstacle, or with `only` any of that kind. */
  meets(shape: Shape, only?: Kind): boolean {
    return this.obstacles
      .search(boxOf(shape))
      .some((other) => (!only || other.kind === only) && shapesMeet(shape, other.shape));
  }

  roomOf(lettering: Lettering): Shape {
    return textCorners(lettering, CLEAR * this.mm);
  }

  costUnder(shape: Shape): number {
    return this.linework.reduce((sum, lines) => sum + lines.costUnder(shape), 0);
  }

  /**
   * Sets the label for the thing at `anchor` in the cheapest way that is free and costs less than `most`.
   * The candidates must come in order of their own cost.
   */
  place<Way extends Candidate>(anchor: XY, candidates: Iterable<Way>, most: number = Infinity): Way | undefined {
    let best: Way | undefined;
    let least = most;
    for (const candidate of candidates) {
      if (candidate.cost >= least) break;
      const cost = this.fullCost(anchor, candidate);
      if (cost < least) [best, least] = [candidate, cost];
    }
    if (!best) return undefined;
    this.add(
      'label',
      best.letterings.map((lettering) => this.roomOf(lettering)),
    );
    this.add('stroke', segmentsOf(best.stroke));
    return best;
  }

  private fullCost(anchor: XY, { letterings, stroke, cost }: Candidate): number {
    const rooms = letterings.map((lettering) => this.roomOf(lettering));
    if (rooms.some((room) => this.meets(room))) return Infinity;
    if (segmentsOf(stroke).some((segment) => this.meets(segment, 'label'))) return Infinity;
    const corners = rooms.flat();
    const together = this.views.keepWhole(convexHull([anchor, ...corners]));
    if (!together && !this.views.keepWhole(convexHull(corners))) return Infinity;
    const showing = this.views.showing(corners[0]);
    if (showing.some(({ level }) => !isUpright(letterings[0].rotation ?? 0, level))) return Infinity;
    if (!together && !this.views.showing(anchor).some((view) => showing.includes(view))) return Infinity;
    const blemishes = (together ? 0 : PARTED_COST) + (this.passesSymbol(anchor, stroke) ? THROUGH_SYMBOL_COST : 0);
    return rooms.reduce((sum, room) => sum + this.costUnder(room), cost + blemishes);
  }

  private passesSymbol(anchor: XY, stroke?: readonly XY[]): boolean {
    return segmentsOf(stroke).some((segment) =>
      this.obstacles
        .search(boxOf(segment))
        .some((other) => other.kind === 'symbol' && !boxHolds(other, anchor) && shapesMeet(segment, other.shape)),
    );
  }
}
