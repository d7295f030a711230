import Flatbush from 'flatbush';
import { signedAngle } from '../../geometry/angle.js';
import { boundsOf, openRing, ringContains } from '../../geometry/cut-lines.js';
import type { XY } from '../../model/scene.js';
import { Linework } from './linework.js';
import { boxOf, boxShape, convexHull, type Shape } from './shapes.js';

/** A sheet as the labels see it. Rings are x0, y0, x1, y1, … in the scene's units. */
export interface View {
  /** The rotation at which lettering is level on the sheet. */
  level: number;
  /** The ground whose labels are set level for this sheet. */
  core: ArrayLike<number>;
  /** All that the sheet shows. */
  shown: ArrayLike<number>;
}

const QUARTER_TURN = Math.PI / 2 + 1e-9;

export function isUpright(rotation: number, level: number): boolean {
  return Math.abs(signedAngle(rotation - level)) <= QUARTER_TURN;
}

/** A direction, or its reverse if lettering along it would be upside down. */
export function readable(direction: number, level: number = 0): number {
  return signedAngle(isUpright(direction - 1e-6, level) ? direction : direction + Math.PI);
}

/** All the sheets of a plan. With none, north is up and there is no edge. */
export class Views {
  private readonly index?: Flatbush;
  private readonly edges: Linework;

  constructor(readonly all: readonly View[]) {
    this.edges = new Linework(
      all.map(({ shown }) => openRing(shown)),
      1,
    );
    if (all.length === 0) return;
    this.index = new Flatbush(all.length);
    for (const { shown } of all) this.index.add(...boundsOf(shown));
    this.index.finish();
  }

  showing({ x, y }: XY): View[] {
    const showing = this.index?.search(x, y, x, y, (view) => ringContains(this.all[view].shown, x, y)) ?? [];
    return (showing.length > 1 ? showing.sort((a, b) => a - b) : showing).map((view) => this.all[view]);
  }

  levelAt(at: XY): number {
    const showing = this.showing(at);
    const owner = showing.find(({ core }) => ringContains(core, at.x, at.y)) ?? showing[0];
    return (owner ?? this.all[this.index?.neighbors(at.x, at.y, 1)[0] ?? 0])?.level ?? 0;
  }

  /** Whether every sheet shows either all of a shape or none of it. */
  keepWhole(shape: Shape): boolean {
    return this.edges.costUnder(shape) === 0;
  }

  /** `keepWhole` for the hull of some places, which is worked out only near an edge. */
  keepTogether(places: readonly XY[]): boolean {
    return this.keepWhole(boxShape(boxOf(places))) || this.keepWhole(convexHull(places));
  }
}
