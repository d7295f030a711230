import RBush from 'rbush';
import { boxRing, extentsOf, isEmptyBox, widenedBox } from '../../model/extents.js';
import type { Box, Entity, Layout, Polyline, Scene } from '../../model/scene.js';
import { boxAround, diagonal, includeBox } from '../boxes.js';
import type { Comparison, SpacePair } from '../diff.js';
import { backgroundOf, inkLayer, markedIn, paperScale, restyler } from './sketches.js';

const SAME = inkLayer('DIFF-SAME', 8, 0.09);
const OLD = inkLayer('DIFF-OLD', 1, 0.25);
const NEW = inkLayer('DIFF-NEW', 3, 0.25);
const CLOUD = inkLayer('DIFF-CLOUD', 6, 0.25);
const STYLE = { name: 'DIFF', font: 'gbenor.shx', bigFont: 'gbcbig.shx' };
/** Paper millimetres: the room round a change, the chord of a cloud's arcs, and the largest cloud that takes in others. */
const CLOUDS = { margin: 4, chord: 5, merging: 120 };
const MOST_ARCS = 120;
const BULGE = 0.5;
const MILLIMETRES = 4;

/** Joins boxes that overlap. A large one stays alone, or it would hide the small changes inside it. */
function merged(boxes: Box[], largest: number): Box[] {
  const tree = new RBush<Box>();
  const large = new Map<string, Box>();
  for (const box of boxes) {
    if (diagonal(box) > largest) {
      large.set(
        boxRing(box)
          .map((value) => Math.round((20 * value) / largest))
          .join(),
        box,
      );
      continue;
    }
    for (let met = tree.search(box); met.length > 0; met = tree.search(box)) {
      for (const other of met) {
        tree.remove(other);
        includeBox(box, other);
      }
    }
    tree.insert(box);
  }
  return tree.all().concat([...large.values()]);
}

function cloud(box: Box, unitsPerMm: number): Polyline {
  const corners = boxRing(box);
  const chord = Math.max(CLOUDS.chord * unitsPerMm, (2 * (box.maxX - box.minX + box.maxY - box.minY)) / MOST_ARCS);
  const xy = [0, 2, 4, 6].flatMap((at) => {
    const [x, y] = corners.slice(at);
    const [dx, dy] = [corners[(at + 2) % 8] - x, corners[(at + 3) % 8] - y];
    const arcs = Math.max(Math.round(Math.hypot(dx, dy) / chord), 1);
    return Array.from({ length: arcs }, (_, step) => [x + (dx * step) / arcs, y + (dy * step) / arcs]).flat();
  });
  return { type: 'polyline', layer: CLOUD.name, xy, closed: true, bulges: new Array(xy.length / 2).fill(BULGE) };
}

/** A solid area would hide what lies under it, so it is drawn as its edge. */
function outlined(entity: Entity): Entity {
  return entity.type === 'fill' ? { type: 'polyline', layer: entity.layer, xy: entity.xy, closed: true } : entity;
}

function overlayOf(
  comparison: Comparison,
  space: SpacePair,
): { entities: Entity[]; clouds: Entity[]; unitsPerMm: number } {
  const unitsPerMm = paperScale(space.before.concat(space.after));
  const [old, now] = [comparison.before, comparison.after].map((drawing) => restyler(drawing, unitsPerMm, STYLE.name));
  const marked = markedIn(comparison, space);
  const boxes = marked.flatMap((mark) => mark.boxes).map((box) => widenedBox(box, CLOUDS.margin * unitsPerMm));
  const clouds = merged(boxes, CLOUDS.merging * unitsPerMm).map((box) => cloud(box, unitsPerMm));
  const entities = [
    now(backgroundOf(comparison, space, marked), SAME.name),
    old(
      marked.flatMap((mark) => mark.before),
      OLD.name,
    ),
    now(
      marked.flatMap((mark) => mark.after),
      NEW.name,
    ),
    clouds,
  ];
  return { entities: entities.flat().map(outlined), clouds, unitsPerMm };
}

/** Both drawings in one: the old in red, the new in green, the rest in grey, and clouds round the changes. */
export function overlayScene(comparison: Comparison): Scene {
  const [model, ...papers] = comparison.spaces;
  const { entities, clouds, unitsPerMm } = overlayOf(comparison, model);
  const layouts = papers.flatMap((space): Layout[] => {
    const sheet = overlayOf(comparison, space);
    const { maxX, maxY } = boxAround([extentsOf(sheet.entities), { minX: 0, minY: 0, maxX: 1, maxY: 1 }]);
    const layout = {
      name: space.name,
      width: Math.ceil(maxX),
      height: Math.ceil(maxY),
      entities: sheet.entities,
      viewports: [],
    };
    return sheet.clouds.length > 0 ? [layout] : [];
  });
  const changed = extentsOf(clouds);
  return {
    units: comparison.after.header.get('$INSUNITS') === MILLIMETRES ? 'mm' : 'm',
    unitsPerMm,
    layers: [SAME, OLD, NEW, CLOUD],
    linetypes: [],
    textStyles: [STYLE],
    blocks: [],
    entities,
    layouts,
    view: isEmptyBox(changed) ? undefined : widenedBox(changed, 10 * CLOUDS.margin * unitsPerMm),
  };
}
