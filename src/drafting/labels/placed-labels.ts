import type { LabelChoices } from '../../features/model.js';
import { ringContains } from '../../geometry/cut-lines.js';
import type { Position } from '../../geometry/position.js';
import { editTexts } from '../../messages/edits.js';
import type { Notice } from '../../messages/notice.js';
import { textWidth } from '../../model/lettering.js';
import type { Note } from '../../model/map-edits.js';
import type { Lettering, XY } from '../../model/scene.js';
import type { FeatureLabel } from '../symbols/drawn.js';
import type { Candidate } from './board.js';
import { alongCandidates, besideCandidates, inTurn, leaderCandidates, type Words } from './candidates.js';
import type { LabelWriter } from './label-writer.js';
import { directionOf, discShape, lengthOf, stepFrom } from './shapes.js';
import type { View } from './views.js';

// Lettering whose place the surveyor chose. It is set before any other, which then keeps clear of it.

/** Millimetres. A label that was moved farther than this from its thing gets a leader. */
const FARTHEST_UNLED = 6;
const OFF_RULE = 0.6;
/** Millimetres between the places along a road at which its name is tried. */
const TRIAL_STEP = 4;
/** Millimetres from a path at which its note is tried. The wider gaps clear a line's ticks and bends. */
const NOTE_GAPS = [0.8, 2.5, 5];
/** More than a contour or a grid line costs a label: those break for it, and a feature does not. */
const UNBROKEN_LINE = 3;

const toXY = ({ north, east }: Position): XY => ({ x: east, y: north });

/** One or two lines of words, centred on `place`. `anchor` is what they name, where a leader should lead to it. */
export function placedAt(
  lines: readonly Words[],
  place: Position,
  anchor: XY | undefined,
  writer: LabelWriter,
): Candidate {
  const { at, level, mm } = writer.subject(toXY(place), 0);
  const [half, rise] = [Math.max(...lines.map(textWidth)) / 2, lines[0].height / 2 + OFF_RULE * mm];
  const letterings = lines.map((words, line): Lettering => {
    const middle = stepFrom(at, level, 0, lines.length === 1 ? 0 : line === 0 ? rise : -rise);
    return { ...words, ...middle, rotation: level, align: 'centre', valign: 'middle' };
  });
  const ends = [-half, half].map((along) => stepFrom(at, level, along, lines.length === 1 ? -rise : 0));
  const rule = anchor ? ends.sort((a, b) => lengthOf(a, anchor) - lengthOf(b, anchor)) : ends;
  const isLed = anchor && Math.min(lengthOf(rule[0], anchor), lengthOf(at, anchor)) > FARTHEST_UNLED * mm;
  return { letterings, stroke: isLed ? [anchor, ...rule] : lines.length > 1 ? rule : undefined, cost: 0 };
}

/** Sets the labels that were moved, and gives back those that are neither moved nor hidden. */
export function writeMovedLabels(
  labels: readonly FeatureLabel[],
  { words }: LabelChoices,
  writer: LabelWriter,
): FeatureLabel[] {
  const done = new Set<string>();
  return labels.filter((label) => {
    const { show = true, at } = words.get(label.pen.of ?? '') ?? {};
    if (!show || !at) return show;
    // A long line has its label several times, and the one that was placed stands for them all.
    if (done.has(label.pen.of ?? '')) return false;
    done.add(label.pen.of ?? '');
    const lines = [label.text, label.below].flatMap((text) =>
      text ? [writer.words(text, label.height / writer.board.mm)] : [],
    );
    const isOfPoint = label.placement === 'control' || label.placement === 'beside';
    if (lines.length > 0) writer.set(label.pen, placedAt(lines, at, isOfPoint ? label.at : undefined, writer));
    return false;
  });
}

type Trial = XY & { direction: number };

function trialsAlong(path: readonly XY[], step: number): Trial[] {
  return path.slice(1).flatMap((to, side) => {
    const [from, length] = [path[side], lengthOf(path[side], to)];
    const [count, direction] = [Math.min(10_000, Math.ceil(length / step)), directionOf(from, to)];
    return Array.from({ length: count }, (_, at) => ({
      ...stepFrom(from, direction, ((at + 0.5) * length) / count),
      direction,
    }));
  });
}

/** The places along a path, by the sheet that each belongs to. */
function bySheet(trials: readonly Trial[], { board }: LabelWriter): Trial[][] {
  const sheets = new Map<View, Trial[]>();
  for (const trial of trials) {
    const showing = board.views.showing(trial);
    const view = showing.find(({ core }) => ringContains(core, trial.x, trial.y)) ?? showing[0];
    if (view)
      sheets
        .set(view, sheets.get(view) ?? [])
        .get(view)
        ?.push(trial);
  }
  return [...sheets.values()];
}

/** The middle of the sheet's stretch is best. Where a line is drawn along the path, the note stands beside it. */
function* alongStretch(words: Words, trials: readonly Trial[], writer: LabelWriter): Generator<Candidate> {
  const fromMiddle = (at: number): number => Math.abs(at - (trials.length - 1) / 2);
  for (const at of [...trials.keys()].sort((a, b) => fromMiddle(a) - fromMiddle(b))) {
    const { direction } = trials[at];
    const isOnLine = writer.board.costUnder(discShape(trials[at], 0.1 * writer.board.mm)) > UNBROKEN_LINE;
    const ways = (isOnLine ? NOTE_GAPS : [0, ...NOTE_GAPS]).flatMap((gap) => [
      ...alongCandidates(words, writer.subject(trials[at], gap), direction),
    ]);
    for (const way of ways) yield { ...way, cost: fromMiddle(at) / 10 };
  }
}

/** Whether the note is on some sheet. */
function writeNote({ text, path, beside, size, source }: Note, writer: LabelWriter): boolean {
  const { template, board } = writer;
  const words = writer.words(text, size ?? template.text.sizes.name);
  const pen = { ...template.pens.notes, of: `note:${source.line}` };
  const stretches = bySheet(trialsAlong(path.map(toXY), TRIAL_STEP * board.mm), writer);
  for (const trials of stretches) {
    const middle = trials[trials.length >> 1];
    if (writer.offer(middle, pen, alongStretch(words, trials, writer))) continue;
    // A stretch too short for the name is left to the neighbouring sheet, but the name must stand somewhere.
    if (stretches.length === 1) writer.set(pen, [...alongStretch(words, [middle], writer)][0]);
  }
  if (stretches.length > 0) return true;
  const subject = writer.subject(toXY(path[0]), 1);
  const ways = beside ? inTurn(besideCandidates(words, subject), leaderCandidates([words], subject)) : [];
  if (!writer.offer(subject.at, pen, ways)) writer.set(pen, placedAt([words], path[0], undefined, writer));
  return board.views.all.length === 0 || board.views.showing(subject.at).length > 0;
}

/** A note along several points is written once on each sheet that they cross. */
export function writeNotes(notes: readonly Note[], writer: LabelWriter): Notice[] {
  return notes
    .filter((note) => !writeNote(note, writer))
    .map(({ text, source, path }) => ({
      level: 'warning',
      message: editTexts.noteOffSheets({ text }),
      source,
      at: path[0],
    }));
}
