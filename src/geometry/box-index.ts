import Flatbush from 'flatbush';

/** An index that answers with places in the list, which must not be empty. */
export function indexBoxes(boxes: readonly { minX: number; minY: number; maxX: number; maxY: number }[]): Flatbush {
  const index = new Flatbush(boxes.length);
  for (const { minX, minY, maxX, maxY } of boxes) index.add(minX, minY, maxX, maxY);
  index.finish();
  return index;
}

/** `indexBoxes` for points. */
export function indexPlaces(places: readonly { x: number; y: number }[]): Flatbush {
  const index = new Flatbush(places.length);
  for (const { x, y } of places) index.add(x, y, x, y);
  index.finish();
  return index;
}
