import { boxCentre, extentsOf } from '../../model/extents.js';
import { placePoint } from '../../model/placement.js';
import type { Block, Entity, Insert, Pen, XY } from '../../model/scene.js';
import type { Template } from '../../template/template.js';
import { verticesOf } from '../labels/shapes.js';
import { symbolBlock } from './blocks.js';
import type { FeatureLabel, SymbolExtent } from './drawn.js';

const RUNGS_PER_RING = 12;

/** The blocks in use, each with the circle round it in paper millimetres. */
export class BlockStore {
  private readonly known: Map<string, { block: Block; extent: SymbolExtent }> = new Map();

  constructor(private readonly template: Template) {
    this.use(template.spotHeight.symbol);
  }

  use(name: string): SymbolExtent {
    const known = this.known.get(name);
    if (known) return known.extent;
    const block = symbolBlock(this.template, name);
    const box = extentsOf(block.entities);
    const extent = { ...boxCentre(box), radius: reachOf(block, boxCentre(box)) };
    this.known.set(name, { block, extent });
    return extent;
  }

  blocks(): Block[] {
    return [...this.known.values()].map(({ block }) => block);
  }
}

function reachOf({ entities }: Block, centre: XY): number {
  const reaches = entities.flatMap((entity) => {
    if ('radius' in entity) return [Math.hypot(entity.x - centre.x, entity.y - centre.y) + entity.radius];
    const xy = 'xy' in entity ? Array.from(entity.xy) : [];
    return xy.flatMap((x, i) => (i % 2 === 0 ? [Math.hypot(x - centre.x, xy[i + 1] - centre.y)] : []));
  });
  return Math.max(...reaches);
}

/** A part of a compound symbol has its feature's CASS code with a number after it. */
export function partPen({ linetype: _dashes, weight: _weight, ...pen }: Pen, part: number = 1): Pen {
  return pen.cassCode ? { ...pen, cassCode: `${pen.cassCode}-${part}` } : pen;
}

/** What features are drawn on: the map, or one sample in the legend. */
export class Canvas {
  readonly entities: Entity[] = [];
  readonly symbols: SymbolExtent[] = [];
  readonly linework: number[][] = [];
  readonly labels: FeatureLabel[] = [];
  readonly contourBreaks: number[][] = [];

  constructor(
    readonly template: Template,
    readonly store: BlockStore,
    /** The canvas's units in one paper millimetre. */
    readonly mm: number,
    readonly upright: (at: XY) => number,
  ) {}

  /** Marks all the entities and labels that `draw` adds as standing for one feature. */
  drawFor({ id }: { id: string }, draw: () => void): void {
    const [entities, labels] = [this.entities.length, this.labels.length];
    draw();
    for (const entity of this.entities.slice(entities)) entity.of = id;
    for (const label of this.labels.slice(labels)) label.pen = { ...label.pen, of: id };
  }

  insert(block: string, pen: Pen, { x, y }: XY, rotation: number): Insert {
    this.store.use(block);
    const insert: Insert = { type: 'insert', ...pen, block, x, y, scale: this.mm, rotation };
    this.entities.push(insert);
    return insert;
  }

  /** An insert that labels must keep off. */
  symbol(
    block: string,
    pen: Pen,
    at: XY,
    rotation: number = this.upright(at),
  ): { insert: Insert; extent: SymbolExtent } {
    const own = this.store.use(block);
    const { x, y } = placePoint(own, { to: at, rotation, scale: this.mm });
    const extent = { x, y, radius: own.radius * this.mm };
    this.symbols.push(extent);
    return { insert: this.insert(block, pen, at, rotation), extent };
  }

  path(pen: Pen, places: readonly XY[]): void {
    const xy = verticesOf(places);
    this.entities.push({ type: 'polyline', ...pen, xy });
    this.linework.push(xy);
  }

  tick(pen: Pen, from: XY, to: XY): void {
    this.entities.push({ type: 'line', ...pen, from: { x: from.x, y: from.y }, to: { x: to.x, y: to.y } });
    this.linework.push([from.x, from.y, to.x, to.y]);
  }

  /** Breaks contours between two rows of places. Short rings stay simple on a winding line. */
  band(rungs: readonly (readonly [XY, XY] | undefined)[]): void {
    let run: (readonly [XY, XY])[] = [];
    for (const rung of [...rungs, undefined]) {
      if (rung) run.push(rung);
      if (rung && run.length < RUNGS_PER_RING) continue;
      if (run.length > 1)
        this.contourBreaks.push(verticesOf([...run.map(([near]) => near), ...run.map(([, far]) => far).reverse()]));
      // Rings overlap by a step, so that no crumb of a contour is left on their common edge.
      run = rung ? run.slice(-2) : [];
    }
  }
}
