import type { XY } from '../../model/scene.js';
import type { FeatureLabel } from '../symbols/drawn.js';
import type { Candidate } from './board.js';
import {
  alongCandidates,
  besideCandidates,
  insideCandidates,
  inTurn,
  leaderCandidates,
  ruledCandidates,
  type Subject,
  type Words,
} from './candidates.js';
import type { LabelWriter } from './label-writer.js';
import { directionOf, lengthOf, pointsOf, stepFrom } from './shapes.js';

/** Millimetres from a symbol or a line to its lettering. */
const GAP = 0.8;
/** Millimetres that a label may slide along its line. */
const SLIDES = [0, 6, -6, 12, -12, 20, -20, 30, -30, 45, -45];

/** The direction of the segment of a path that is nearest to a place. */
function directionNear(path: readonly number[], at: XY): number {
  const vertices = pointsOf(path);
  let best = { detour: Infinity, direction: 0 };
  for (let vertex = 1; vertex < vertices.length; vertex++) {
    const [from, to] = [vertices[vertex - 1], vertices[vertex]];
    const detour = lengthOf(from, at) + lengthOf(at, to) - lengthOf(from, to);
    if (detour < best.detour) best = { detour, direction: directionOf(from, to) };
  }
  return best.direction;
}

function slidingCandidates(words: Words, subject: Subject, path: readonly number[]): Candidate[] {
  const direction = directionNear(path, subject.at);
  const on = SLIDES.map((slide) => ({ at: stepFrom(subject.at, direction, slide * subject.mm), slide }));
  return on
    .flatMap(({ at, slide }) => [
      ...alongCandidates(words, { ...subject, at, gap: 0 }, direction, Math.abs(slide) / 20),
      ...alongCandidates(words, { ...subject, at }, direction, 1 + Math.abs(slide) / 20),
    ])
    .sort((a, b) => a.cost - b.cost);
}

function candidatesOf(label: FeatureLabel, writer: LabelWriter): Iterable<Candidate> {
  const { mm } = writer.board;
  const lines = [label.text, label.below].flatMap((text) => (text ? [writer.words(text, label.height / mm)] : []));
  const subject = writer.subject(label.at, label.clearance / mm + GAP);
  const leaders = leaderCandidates(lines, subject);
  if (lines.length > 1) return inTurn(ruledCandidates(lines, subject), leaders);
  const [words] = lines;
  if (label.placement === 'inside' && label.path) return inTurn(insideCandidates(words, subject, label.path), leaders);
  if (label.placement === 'along' && label.path) return inTurn(slidingCandidates(words, subject, label.path), leaders);
  return inTurn(besideCandidates(words, subject), leaders);
}

/** A thing that was shot twice is named once. */
export function writeFeatureLabels(labels: readonly FeatureLabel[], writer: LabelWriter): void {
  const lastPlaces = new Map<string, XY>();
  for (const label of labels) {
    const { text, below, at, pen } = label;
    const last = lastPlaces.get(`${text}\n${below}`);
    if (!(text || below) || (last && lengthOf(last, at) < GAP * writer.board.mm)) continue;
    lastPlaces.set(`${text}\n${below}`, at);
    writer.write(text, at, pen, candidatesOf(label, writer));
  }
}
