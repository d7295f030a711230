import type { FeatureCard } from '../../workbench/protocol.js';
import type { Place } from '../map/map-window.js';
import { depthTo, isPartOfHouse, overAutomatic, sideAcross } from './lines.js';
import {
  addEdit,
  codeFor,
  editPoints,
  featureCard,
  index,
  indicesOf,
  placesOf,
  points,
  selected,
} from './selection.js';
import { type Stop, state, type Tool, toast, update } from './state.js';
import type { Closing } from './typed.js';
import { words } from './words.js';

const MOST_RECENT = 8;
const round = (value: number, decimals: number): number => Number(value.toFixed(decimals));
const drafted = (): number[] => indicesOf(state.draft.map(({ id }) => id));

export function chooseTool(tool: Tool): void {
  const kept = tool === 'select' || tool === 'box' || tool === 'shift';
  update({ tool, draft: [], line: undefined, view: 'map', selected: kept ? state.selected : [] });
}

export function remember({ id }: FeatureCard): void {
  update({ recent: [id, ...state.recent.filter((each) => each !== id)].slice(0, MOST_RECENT) });
}

/** Makes a feature the one that the line tool or the house tool draws. */
export function drawWith(card: FeatureCard): void {
  state.feature[state.tool === 'house' ? 'house' : 'line'] = card.id;
  remember(card);
}

/** A line that returns to its first point is closed. */
export function drawLine(through: number[], card?: FeatureCard, closed?: Closing, smooth?: boolean): void {
  const returns = through.length > 3 && through[0] === through.at(-1);
  const own = returns ? through.slice(0, -1) : through;
  const isRing = (returns || Boolean(closed)) && own.length > 2;
  const isPart = !isRing && card?.isBuilding && isPartOfHouse(placesOf(own));
  const isOpen = card?.kind === 'area' && (closed === false || isPart);
  const side = sideAcross(own, card?.id);
  if (side) toast(words.drawnAcross({ ends: index().wordsFor(side).join('–') }), true);
  else if (isPart && closed !== false) toast(words.leftOpen());
  const edit = {
    do: 'line',
    points: index().wordsFor(own),
    code: card && codeFor(card),
    closed: isRing || (isOpen ? false : undefined),
    square: (isRing && closed === 'square') || undefined,
    // Without its words, the front of a house would be a bare line.
    label: isOpen && card.isBuilding ? card.label : undefined,
    smooth: smooth || undefined,
    ...overAutomatic(own, card),
  };
  void addEdit(edit, placesOf(isRing ? [...own, own[0]] : own), true);
}

/** The outline of a house, as a ring that returns to its start. */
export function houseRing([a, b]: readonly Place[], depth: number): Place[] {
  const share = depth / (Math.hypot(b[0] - a[0], b[1] - a[1]) || 1);
  const behind = ([east, north]: Place): Place => [east + (b[1] - a[1]) * share, north - (b[0] - a[0]) * share];
  return [a, b, behind(b), behind(a), a];
}

/** `depth` is to the right of the front, going from its first point to its second. */
export function drawHouse(front: number[], depth: number, card?: FeatureCard): void {
  const edit = {
    do: 'line',
    points: index().wordsFor(front),
    code: card && codeFor(card),
    depth: points().hasFeet ? `${round(depth, 3)} m` : round(depth, 3),
    ...overAutomatic(front, card),
  };
  void addEdit(edit, houseRing(placesOf(front), depth), true);
  update({ draft: [] });
}

export function writeNote(text: string): void {
  const [{ place }] = state.draft;
  const { north, east } = points().origin;
  const along = drafted();
  const at = [round(north + place[1], 2), round(east + place[0], 2)];
  void addEdit({ do: 'note', text, ...(along.length > 0 ? { points: index().wordsFor(along) } : { at }) }, [place]);
  update({ draft: [] });
}

/** Ends what the tool was doing, as Enter or the right button does. */
export function finish(closed?: Closing): void {
  const through = drafted();
  if (state.tool === 'note' && state.draft.length > 0) return;
  if (state.tool === 'line' && through.length > 1)
    drawLine(through, featureCard(state.feature.line), closed, state.smooth);
  update({ draft: [] });
}

function shiftLabel({ place }: Stop): void {
  const [from] = placesOf(selected());
  if (from)
    editPoints('label', selected(), { show: true, shift: [1, 0].map((axis) => round(place[axis] - from[axis], 2)) });
  chooseTool('select');
}

/** Gives the tool its next place, whether it was clicked or typed. */
export function addStop(stop: Stop): void {
  const { tool, draft } = state;
  if (tool === 'shift') shiftLabel(stop);
  else if (tool === 'house' && draft.length === 2) {
    const depth = depthTo(placesOf(drafted()), stop.place);
    if (Math.abs(depth) >= 0.01) drawHouse(drafted(), round(depth, 2), featureCard(state.feature.house));
  } else if (tool === 'measure') update({ draft: [...draft, stop] });
  else if (tool === 'note') update({ draft: stop.id && draft[0]?.id ? [...draft, stop] : [stop] });
  else if (!stop.id) toast(words.clickAPoint());
  else if (stop.id === draft.at(-1)?.id) {
    if (tool === 'line' && draft.length > 1) finish();
  } else if (tool === 'line' && draft.length > 2 && stop.id === draft[0].id) finish(true);
  else update({ draft: [...draft, stop] });

  if (tool === 'edge' && state.draft.length === 2) {
    void addEdit({ do: 'edge', points: index().wordsFor(drafted()) }, placesOf(drafted()), true);
    update({ draft: [] });
  }
}

/** Escape takes back one thing at a time. */
export function cancel(): void {
  if (state.typed) update({ typed: '' });
  else if (state.draft.length > 0) update({ draft: [] });
  else if (state.tool !== 'select') chooseTool('select');
  else update({ selected: [], line: undefined, lit: [] });
}
