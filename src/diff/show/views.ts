import { isEmptyBox, widenedBox } from '../../model/extents.js';
import type { Box, Entity, Scene } from '../../model/scene.js';
import { writeSvg } from '../../render/svg.js';
import { DOTS_PER_MM } from '../../render/walk.js';
import { boxAround, boxesMeet, diagonal } from '../boxes.js';
import type { Comparison, SpacePair } from '../diff.js';
import { boxOf, type Item } from '../item.js';
import { backgroundOf, inkLayer, type Marked, markedIn, paperScale, restyler } from './sketches.js';

/** A picture of part of a space. Its groups are named `same`, or `old 7` and `new 7` for the change at index 7. */
export interface View {
  svg: string;
  /** For each change that it shows, x, y, width and height in the picture's units. */
  frames: Map<number, number[]>;
  /** The least width worth zooming to. */
  closest: number;
}

/** The SVG's units across a view. Browsers draw in single precision, which holds a few times more. */
const DOTS_ACROSS = 4_000_000;
/** Paper millimetres round a small change. */
const CLOSEST = 240;
/** Browsers set no font larger than 10,000 units. */
const TALLEST_TEXT = 7000;
const MOST_VIEWS = 8;

/**
 * Splits boxes where nearly all of the way between them is empty, as between a map in grid coordinates and a note
 * at the origin. One picture of both would be too coarse for either.
 */
function islands(boxes: Box[], most: number, leastGap: number): Box[] {
  const whole = boxAround(boxes);
  const wideGap = Math.max(0.6 * diagonal(whole), leastGap);
  for (const [low, high] of [
    ['minX', 'maxX'],
    ['minY', 'maxY'],
  ] as const) {
    if (most <= 1 || whole[high] - whole[low] <= wideGap) continue;
    const sorted = boxes.toSorted((a, b) => a[low] - b[low]);
    let reached = -Infinity;
    for (const [at, box] of sorted.entries()) {
      if (at > 0 && box[low] - reached > wideGap) {
        return [sorted.slice(0, at), sorted.slice(at)].flatMap((part) => islands(part, most / 2, leastGap));
      }
      reached = Math.max(reached, box[high]);
    }
  }
  return [whole];
}

/** A point leaves no ink, but a line without length shows as a dot. */
function inked(entity: Entity): Entity {
  return entity.type === 'point' ? { type: 'line', layer: `${entity.layer} dot`, from: entity, to: entity } : entity;
}

function viewOf(
  comparison: Comparison,
  island: Box,
  background: Item[],
  marked: Marked[],
  listed: number,
  scale: number,
): View {
  const box = widenedBox(island, Math.max(diagonal(island) / 30, scale));
  const [old, now] = [comparison.before, comparison.after].map((drawing) => restyler(drawing, scale));
  const here = (items: Item[]): Item[] => items.filter((item) => boxesMeet(boxOf(item), island));
  const name = (side: string, { index }: Marked): string => (index < listed ? `${side} ${index}` : `${side} rest`);
  const entities = [
    now(here(background), 'same'),
    marked.flatMap((mark) => old(here(mark.before), name('old', mark))),
    marked.flatMap((mark) => now(here(mark.after), name('new', mark))),
  ]
    .flat()
    .map(inked);
  const finest = Math.max(box.maxX - box.minX, box.maxY - box.minY) / DOTS_ACROSS;
  const dot = entities.reduce(
    (most, each) => Math.max(most, each.type === 'text' ? each.height / TALLEST_TEXT : 0),
    finest,
  );
  const layers = [...new Set(entities.map((entity) => entity.layer))].map((name) => inkLayer(name, 7, 1));
  const scene: Scene = {
    units: 'mm',
    unitsPerMm: dot * DOTS_PER_MM,
    layers,
    linetypes: [],
    textStyles: [],
    blocks: [],
    entities,
  };
  const frames = marked
    .filter(({ index }) => index < listed)
    .map(({ index, boxes }): [number, number[]] => {
      const { minX, minY, maxX, maxY } = boxAround(boxes.filter((each) => boxesMeet(each, island)));
      return [
        index,
        [minX - box.minX, box.maxY - maxY, maxX - minX, maxY - minY].map((length) => Math.round(length / dot)),
      ];
    });
  return { svg: writeSvg(scene, { box }), frames: new Map(frames), closest: Math.round((CLOSEST * scale) / dot) };
}

/** Pictures of the parts of a space that hold changes. The first `listed` changes can each be picked out. */
export function viewsOf(comparison: Comparison, space: SpacePair, listed: number): View[] {
  const marked = markedIn(comparison, space);
  const background = backgroundOf(comparison, space, marked);
  const items = space.before.concat(space.after);
  const boxes = items.map(boxOf).filter((box) => !isEmptyBox(box));
  const scale = paperScale(items);
  return islands(boxes, MOST_VIEWS, 20_000 * scale).flatMap((island) => {
    const inside = marked.filter((mark) => mark.boxes.some((box) => boxesMeet(box, island)));
    // A changed definition has no place of its own, and is shown against the model.
    const isBackdrop = space === comparison.spaces[0] && !isEmptyBox(island) && marked.length === 0;
    return inside.length > 0 || isBackdrop ? [viewOf(comparison, island, background, inside, listed, scale)] : [];
  });
}
