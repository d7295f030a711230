import { sourceText } from '../../messages/notice.js';
import { workbenchTexts } from '../../messages/workbench.js';
import { mapTexts } from '../../messages/workbench-map.js';
import { taskTexts } from '../../messages/workbench-tasks.js';
import type { Suspect } from '../../survey/result.js';
import type { Change, CodeRow, Remedy, Task, Value } from '../protocol.js';
import type { Surroundings } from './tasks.js';

/** The booked value that each kind of suspect points at. */
const SUSPECTED: Record<Suspect['kind'], string> = {
  angle: 'hz',
  distance: 'slope',
  'target-height': 'ht',
  'instrument-height': 'hi',
  'height-difference': 'zenith',
  control: 'north',
};

const codesOf = (list: string): Set<string> => new Set(list.trim().split(/\s+/));

const OF_HEIGHTS = codesOf('spikeAbove spikeBelow moreSpikes wildHeight wildHeights duplicateHeights tooManyLevels');

const OF_DERIVED_LINE = codesOf('fromTraverse fromPoints wildCentreline');

/** Notices of lines that the codes did not settle. */
export const OF_JOINING: Set<string> = codesOf(`
  stringsRejoined loneShots lineCrossesItself lineLeaps areaLeftOpen notOneBuilding stepContradicted letterNotCommand`);

/** The notices that each panel can settle. */
const PANELS: [panel: string, label: Remedy['label'], codes: Set<string>][] = [
  ['codes', taskTexts.giveMeanings(), codesOf('unknownCodes unknownWords')],
  ['settings', taskTexts.fillTitleBlock(), codesOf('unstated')],
  [
    'settings',
    taskTexts.openSettings(),
    codesOf(`
      scaleFactor missingScale longTraverse classWantsLeastSquares junctions
      wideTriangles noTriangleShortEnough offSurface tooManyLevels badInterval
      gridOfSheets sideSheets offSheets outsideWidth breaksOffRoute noRoomForProfile curveTableLost tooManySheets
      unknownPaper paperTooSmall verticalScaleChosen profileOffSheet sectionsOffSheet sectionsSplit bandsTooTall
      tooManyGraphSheets noSuchChainage tooManySections designWithoutGround methodsDisagree`),
  ],
  [
    'files',
    taskTexts.openFiles(),
    codesOf(`
      codePage lostCharacters unknownEncoding dxfEncodingGuessed lengthUnitAssumed angleUnitAssumed sixtyPacked
      overOneTurn degreeSignOverDms unreadUnit axesAssumed axesFromNumbers axesDoubtful axesDisagree axesHeader
      cassNorthFirst cassKeptEastFirst outsideZone ownDistances ownAzimuths overlayOffSheets fromTraverse fromPoints
      profileElsewhere designInOtherUnit designLengthInOtherUnit designFarAbove designFarBelow designElsewhere`),
  ],
];

function codeChange({ code, key = code }: CodeRow, change: object, { settings }: Surroundings): Change {
  const entry = settings.codes?.[key];
  const value = { ...(typeof entry === 'string' ? { feature: entry } : entry), ...change } as Value;
  return { kind: 'set', path: ['codes', key], value };
}

export function codeIsNotGround(row: CodeRow, around: Surroundings): Remedy {
  return { label: taskTexts.codeIsNotGround({ code: row.code }), change: codeChange(row, { ground: false }, around) };
}

export function heightRemedies(points: number[], { index }: Surroundings): Remedy[] {
  const named = index.wordsFor(points);
  const label = points.length === 1 ? taskTexts.isNotGround() : taskTexts.areNotGround({ count: points.length });
  const exclude: Remedy = { label, change: { kind: 'add', edits: [{ do: 'exclude', points: named }] } };
  if (points.length > 1) return [exclude];
  return [exclude, { label: taskTexts.correctIt(), correct: { point: index.idOf(points[0]) }, field: 'ht' }];
}

/** `ends` has the four shots of each crossing, the worst first. Of its sides, the longer is more likely wrong. */
function crossingRemedies(ends: number[], { points: { east, north }, index }: Surroundings): Remedy[] {
  const length = ([a, b]: number[]): number => Math.hypot(east[a] - east[b], north[a] - north[b]);
  return (ends.length < 4 ? [] : [ends.slice(0, 2), ends.slice(2, 4)])
    .filter(([a, b]) => a !== b)
    .sort((a, b) => length(b) - length(a))
    .map((side) => index.wordsFor(side))
    .map((named) => ({
      label: mapTexts.unjoin({ ends: named.join('–') }),
      change: { kind: 'add', edits: [{ do: 'unjoin', points: named }] },
    }));
}

/** What the page can do about a notice, the likeliest first. */
export function remediesFor(
  { message, source, points, level }: Omit<Task, 'remedies'>,
  around: Surroundings,
): Remedy[] {
  const { suspects } = around.survey;
  const suspect = suspects.find(
    (each) => each.message.code === message.code && source && sourceText(each.source) === sourceText(source),
  );
  if (suspect) {
    const { kind, station } = suspect;
    const record = sourceText(suspect.source);
    const correct = kind === 'instrument-height' ? { station: `${station}@${record}` } : { point: `@${record}` };
    return [{ label: taskTexts.correctIt(), correct, field: SUSPECTED[kind] }];
  }
  const atLine =
    level === 'warning' && source ? around.edits.filter((each) => sourceText(each.source) === sourceText(source)) : [];
  // Of several edits that were typed on one line, the notice does not say which it means.
  if (atLine.length === 1) return [{ label: workbenchTexts.removeEdit(), takeBack: atLine[0].order }];
  if (OF_HEIGHTS.has(message.code) && points.length > 0) return heightRemedies(points, around);
  if (message.code === 'crossingHeights') return crossingRemedies(points, around);
  if (OF_JOINING.has(message.code)) return [{ label: taskTexts.drawIt(), tool: 'line' }];
  const remedies: Remedy[] = PANELS.filter(([, , codes]) => codes.has(message.code)).map(([panel, label]) => ({
    label,
    panel,
  }));
  if (OF_DERIVED_LINE.has(message.code))
    remedies.push({ label: taskTexts.noCentreline(), change: { kind: 'set', path: ['centreline'], value: false } });
  if (level === 'failure' && suspects.length === 0 && !around.survey.passed)
    remedies.push({ label: taskTexts.seeClass(), panel: 'settings' });
  const isOfRecord = source?.line !== undefined && !/\.ya?ml$/i.test(source.file) && points.length < 2;
  if (level === 'warning' && remedies.length === 0 && isOfRecord)
    remedies.push({ label: taskTexts.seeRecord(), correct: { point: `@${sourceText(source)}` } });
  return remedies;
}
