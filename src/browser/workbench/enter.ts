import { readingZoom } from '../map/picture.js';
import { typedMetres } from './lengths.js';
import { depthTo } from './lines.js';
import {
  codeFor,
  editPoints,
  featureCard,
  goTo,
  index,
  indicesOf,
  placesOf,
  reveal,
  select,
  selected,
  stopAt,
} from './selection.js';
import { state, toast, update } from './state.js';
import { addStop, chooseTool, drawHouse, drawLine, drawWith, finish, remember, writeNote } from './tools.js';
import { readTyped, type Typed } from './typed.js';
import { words } from './words.js';

/** Once a note has its place, what is typed is its text. */
export const isWriting = (): boolean => state.tool === 'note' && state.draft.length > 0;

export function typedNow(): Typed {
  const { features = [], codes = [] } = state.parts;
  return readTyped(isWriting() ? '' : state.typed, { index: index(), features, codes }, state.tool, state.draft.length);
}

/** A depth with no sign goes to the side where the pointer is, which the map shows meanwhile. */
export function signedDepth({ size, signed }: NonNullable<Typed['depth']>, front: number[]): number {
  const metres = typedMetres(size);
  const pointer = state.pointer?.place;
  return signed || !pointer || depthTo(placesOf(front), pointer) >= 0 ? metres : -metres;
}

/** With no tool in hand, numbers select, and a feature's code draws it on them or on the selection. */
function withoutTool({ points: named, feature, closed, smooth }: Typed): void {
  const points = named.length > 0 ? named : selected();
  if (!feature) {
    if (named.length > 0) select(named);
    if (state.map && state.parts.picture && state.map.view.zoom < readingZoom(state.parts.picture) / 3)
      goTo(placesOf(named));
    return;
  }
  remember(feature);
  if (feature.kind === 'point') {
    if (points.length > 0) editPoints('recode', points, { code: codeFor(feature) });
    else toast(words.whichPoints(), true);
  } else if (points.length > 1) drawLine(points, feature, closed, smooth);
  else {
    chooseTool('line');
    drawWith(feature);
    for (const at of points) addStop(stopAt(at));
  }
  select([]);
}

function withTool({ points, feature, closed, smooth }: Typed): void {
  const isWhole = state.tool === 'line' && state.draft.length === 0 && points.length > 1;
  if (feature) drawWith(feature);
  if (isWhole) drawLine(points, featureCard(state.feature.line), closed, smooth || state.smooth);
  else {
    if (smooth) update({ smooth: !state.smooth });
    for (const at of points) addStop(stopAt(at));
    if (closed !== undefined) finish(closed);
  }
}

/** Carries out what was typed. What cannot be understood stays in the box, to be mended. */
export function enter(): void {
  const text = state.typed.trim();
  const typed = typedNow();
  if (typed.ambiguous) {
    const twins = index().named(typed.ambiguous);
    update({ lit: twins });
    reveal(placesOf(twins));
    toast(words.severalNamed({ name: typed.ambiguous, count: twins.length }), true);
    return;
  }
  if (typed.unknown) {
    toast(words.nothingNamed({ name: typed.unknown }), true);
    return;
  }
  if (typed.second) {
    toast(words.oneFeature({ name: typed.second }), true);
    return;
  }
  const edited = typed.points.length > 0 ? typed.points : selected();
  if (typed.edit && edited.length < (['unjoin', 'flip'].includes(typed.edit.do) ? 2 : 1)) {
    toast(words.whichPoints(), true);
    return;
  }
  if (typed.tool) chooseTool(typed.tool);
  if (text === '') finish();
  else if (isWriting()) writeNote(text);
  else if (typed.edit) editPoints(typed.edit.do, edited, typed.edit);
  else if (typed.depth) {
    const front = [...indicesOf(state.draft.map(({ id }) => id)), ...typed.points];
    drawHouse(front, signedDepth(typed.depth, front), typed.feature ?? featureCard(state.feature.house));
  } else if (state.tool === 'select' || state.tool === 'box' || typed.feature?.kind === 'point') withoutTool(typed);
  else withTool(typed);
  reveal(placesOf(typed.points));
  update({ typed: '' });
}

/** Enters pasted lines one by one, up to the first that is not understood. A text box would run them together. */
export function enterLines(lines: readonly string[]): void {
  for (const line of lines) {
    update({ typed: state.typed + line });
    enter();
    if (state.typed) return;
  }
}
