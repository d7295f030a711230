import { FEATURES } from '../messages/features.js';
import { noMapEdits } from '../model/map-edits.js';
import { type PointList, pointRole } from '../model/points.js';
import type { Feature, Template } from '../template/template.js';
import { codeBook } from './code-book.js';
import { type CodedShot, readCodedShots } from './coded-shots.js';
import { printedComments } from './comments.js';
import { drawnStrings, takenShots, withDrawnCodes, withoutTaken } from './drawn-lines.js';
import { excludedPoints } from './exclude.js';
import { codedGivenLines, withoutGivenShots } from './given-lines.js';
import { groundModel } from './ground.js';
import { heightUses } from './heights.js';
import { withIds } from './ids.js';
import { chooseLabels } from './label-edits.js';
import { Cuts, withFlips } from './line-edits.js';
import { makeLines } from './lines.js';
import { Mends } from './mends.js';
import type { Features, Found, LineFeature, PointFeature } from './model.js';
import type { FeatureOptions } from './options.js';
import { Remarks } from './remarks.js';
import { typedToes } from './scarp-heights.js';
import { SIMPLE_CONTROL } from './simple-codes.js';
import { gatherStrings } from './strings.js';

/** A shot with a CASS join mark is of the same kind as the shot that it joins. */
function withJoinedCodes(shots: readonly CodedShot[]): readonly CodedShot[] {
  const targets = new Map<number, CodedShot['code'] | undefined>();
  for (const { join } of shots) if (join) targets.set(join.target, undefined);
  if (targets.size === 0) return shots;
  return shots.map((shot) => {
    const code = shot.join && targets.get(shot.join.target);
    if (targets.has(shot.point)) targets.set(shot.point, code ?? shot.code);
    return code ? { ...shot, code } : shot;
  });
}

function featuresAt(shots: readonly CodedShot[], point: number): string[] {
  const codes = shots.find((shot) => shot.point === point)?.code.codes ?? [];
  return codes.flatMap(({ meaning }) => meaning?.feature?.id ?? []);
}

/** The symbols of one shot. The control is drawn as control whatever its code. */
function symbolsAt(
  { point, code }: CodedShot,
  points: PointList,
  template: Template,
  remarks: Remarks,
): Found<PointFeature>[] {
  const symbols: Found<PointFeature>[] = [];
  for (const { stem, parameter, meaning: { feature, label } = {} } of code.codes) {
    if (feature?.kind !== 'point') continue;
    const text = feature.use === 'note' ? (code.comment ?? label) : label;
    if (feature.use === 'note' && !text && !feature.label) remarks.add(FEATURES.noteWithoutText, stem, point);
    else if (feature.use === 'control')
      symbols.push({ feature, point, label: SIMPLE_CONTROL.test(stem) ? parameter : undefined });
    else if (feature.symbol || feature.label || text) symbols.push({ feature, point, label: text });
  }
  const role = pointRole(points, point);
  if (role === 'detail' || symbols.some(({ feature }) => feature.use === 'control')) return symbols;
  const feature = template.features.get(role === 'control' ? template.control.known : template.control.station);
  return [{ feature: feature as Feature, point }, ...symbols];
}

/** A pole on a power line is drawn with its line. */
function notOnLines(symbols: Found<PointFeature>[], lines: readonly Found<LineFeature>[]): Found<PointFeature>[] {
  const drawn = new Set(
    lines.flatMap(({ feature, vertices }) =>
      feature.symbol ? vertices.map(({ point }) => `${feature.symbol} ${point}`) : [],
    ),
  );
  return symbols.filter(({ feature, point, label }) => label || !drawn.has(`${feature.symbol} ${point}`));
}

/** Reads the field codes: which points are symbols, which join into lines, and which are the ground. */
export function findFeatures(points: PointList, template: Template, options: FeatureOptions = {}): Features {
  const remarks = new Remarks(points);
  const { edits = noMapEdits() } = options;
  const book = codeBook(template, options, points);
  const drawn = drawnStrings(points, edits.lines, book);
  const coded = readCodedShots(points, book, options.units, takenShots(drawn));
  const shots = withJoinedCodes(coded.shots);
  const exclusion = excludedPoints(points, shots, options);
  const { isGround, spotHeights } = heightUses(
    points,
    withDrawnCodes(shots, drawn),
    new Set([...exclusion.excluded, ...edits.excluded]),
    options.controlIsGround ?? false,
  );
  const given = codedGivenLines(points, options.givenLines ?? [], book, isGround);
  const strings = [
    ...withoutTaken(withoutGivenShots(gatherStrings(points, coded.shots, template, remarks), given.lines), drawn),
    ...drawn,
  ];
  const cuts = new Cuts(edits.unjoins, new Mends(drawn, (point) => featuresAt(coded.shots, point)));
  const made = makeLines(
    points,
    strings,
    (point) => (isGround[point] ? points.height[point] : Number.NaN),
    remarks,
    cuts,
  );
  const symbols = [...shots.flatMap((shot) => symbolsAt(shot, points, template, remarks)), ...made.symbols];
  const flipped = withFlips(points, [...made.lines, ...given.lines.flatMap((line) => cuts.cutLine(line))], edits.flips);
  const printed = printedComments(shots, options);
  const named = withIds(points, notOnLines(symbols, flipped.lines), flipped.lines);
  const labels = chooseLabels(points, named, edits.labels);
  const shaping = [...named.lines, ...typedToes(points, isGround, named.lines, remarks)];
  const { lowSides, doubtful, ...model } = groundModel(points, isGround, shaping, options);
  for (const { code, firstPoint } of lowSides.keys()) remarks.add(FEATURES.feetOnFace, code, firstPoint, 'info');
  for (const { code, firstPoint } of doubtful) remarks.add(FEATURES.frontInDoubt, code, firstPoint);
  return {
    points,
    symbols: named.symbols,
    lines: named.lines.map((line) => (lowSides.has(line) ? { ...line, lowSide: lowSides.get(line) } : line)),
    comments: printed.comments,
    spotHeights,
    notes: edits.notes,
    labelChoices: labels.choices,
    ...model,
    notices: [
      ...coded.notices,
      ...exclusion.notices,
      ...made.notices,
      ...given.notices,
      ...printed.notices,
      ...remarks.notices(),
      ...cuts.notices(points),
      ...flipped.notices,
      ...labels.notices,
    ],
  };
}
