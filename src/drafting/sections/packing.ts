import { type Size, sizeOf } from '../../model/extents.js';
import type { Box, Entity } from '../../model/scene.js';
import { type Chart, chartHeight, evenOutEnd, placeChart, shareOut, stackHeight } from '../graph/charts.js';

/** Charts one above another, with their centrelines in line: `left` and `right` are their reach from it. */
interface Stack<Item> {
  charts: Item[];
  height: number;
  left: number;
  right: number;
}

function stackWidth({ left, right }: Stack<Chart>): number {
  return right - left;
}

function rowWidth(stacks: readonly Stack<Chart>[], gap: number): number {
  return stacks.reduce((sum, stack) => sum + stackWidth(stack) + gap, -gap);
}

/** Puts a chart on the last stack if there is height for it, and otherwise starts a new one. */
function withChart<Item extends Chart>(stacks: Stack<Item>[], chart: Item, room: Size, gap: number): Stack<Item>[] {
  const { minX, maxX } = chart.box;
  const last = stacks.at(-1);
  const taller = last && {
    charts: [...last.charts, chart],
    height: last.height + gap + chartHeight(chart),
    left: Math.min(last.left, minX),
    right: Math.max(last.right, maxX),
  };
  if (taller && taller.height <= room.height) return [...stacks.slice(0, -1), taller];
  return [...stacks, { charts: [chart], height: chartHeight(chart), left: minX, right: maxX }];
}

function stacksOf<Item extends Chart>(charts: readonly Item[], room: Size, gap: number): Stack<Item>[] {
  return charts.reduce<Stack<Item>[]>((stacks, chart) => withChart(stacks, chart, room, gap), []);
}

/** The charts of each sheet, in order: from bottom to top, then from left to right. */
export function packPages<Item extends Chart>(charts: readonly Item[], room: Size, gap: number): Item[][] {
  const pages: Item[][] = [];
  let stacks: Stack<Item>[] = [];
  for (const chart of charts) {
    stacks = withChart(stacks, chart, room, gap);
    if (pages.length > 0 && rowWidth(stacks, gap) <= room.width) pages[pages.length - 1].push(chart);
    else {
      pages.push([chart]);
      stacks = withChart([], chart, room, gap);
    }
  }
  return evenOutEnd(pages, (page) => rowWidth(stacksOf(page, room, gap), gap) <= room.width);
}

/** Stacks as even as they can be: the lowest that still fit the width. */
function evenStacks(charts: readonly Chart[], room: Size, gap: number): Stack<Chart>[] {
  let best = stacksOf(charts, room, gap);
  let [tooLow, enough] = [0, room.height];
  while (enough - tooLow > 1) {
    const height = (tooLow + enough) / 2;
    const stacks = stacksOf(charts, { ...room, height }, gap);
    if (rowWidth(stacks, gap) <= room.width) [best, enough] = [stacks, height];
    else tooLow = height;
  }
  return best;
}

/** The height of each row, where the stacks stand in rows. */
function rowHeights(stacks: readonly Stack<Chart>[]): number[] {
  const heights: number[] = [];
  for (const { charts } of stacks) {
    for (const [row, chart] of charts.entries()) heights[row] = Math.max(heights[row] ?? 0, chartHeight(chart));
  }
  return heights;
}

/** Stacks of one count, so that the bands stand level across the sheet: the lowest that fit, if any do. */
function stacksInRows(charts: readonly Chart[], room: Size, gap: number): Stack<Chart>[] | undefined {
  for (let rows = 1; rows <= charts.length; rows++) {
    const stacks = Array.from({ length: Math.ceil(charts.length / rows) }, (_, column) =>
      stacksOf(charts.slice(column * rows, (column + 1) * rows), { ...room, height: Infinity }, gap),
    ).flat();
    if (rowHeights(stacks).reduce((sum, height) => sum + height + gap, -gap) > room.height) return undefined;
    if (rowWidth(stacks, gap) <= room.width) return stacks;
  }
  return undefined;
}

/** One sheet's charts, spread evenly over its area. */
export function placePage(charts: readonly Chart[], area: Box, gap: number): Entity[] {
  const room = sizeOf(area);
  const inRows = stacksInRows(charts, room, gap);
  const stacks = inRows ?? evenStacks(charts, room, gap);
  const rows = inRows && rowHeights(inRows);
  const lefts = shareOut(stacks.map(stackWidth), area.minX, area.maxX, gap);
  return stacks.flatMap((stack, index) => {
    const bottoms = shareOut(rows ?? stack.charts.map(chartHeight), area.minY, area.maxY, gap);
    return stack.charts.flatMap((chart, at) => placeChart(chart, lefts[index] - stack.left, bottoms[at]));
  });
}

/** All the charts in the same order, in a block about half again as wide as it is high. */
export function placeAll(charts: readonly Chart[], gap: number): Entity[] {
  const widest = charts.reduce((most, { box }) => Math.max(most, box.maxX - box.minX), 0);
  const height = Math.sqrt((Math.max(stackHeight(charts, gap), 0) * (widest + gap)) / 1.5);
  let left = 0;
  return stacksOf(charts, { width: Infinity, height }, gap).flatMap((stack) => {
    const x = left - stack.left;
    const bottoms = shareOut(stack.charts.map(chartHeight), 0, stack.height, gap);
    left += stackWidth(stack) + gap;
    return stack.charts.flatMap((chart, at) => placeChart(chart, x, bottoms[at]));
  });
}
