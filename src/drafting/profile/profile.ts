import { type DrawingUnit, isFeet } from '../../geometry/drawing-units.js';
import { chainageText } from '../../geometry/number-text.js';
import { type Language, listOf, type Message } from '../../messages/message.js';
import type { Notice } from '../../messages/notice.js';
import { planMessages } from '../../messages/plan.js';
import { profileMessages, profileTexts } from '../../messages/profile.js';
import type { Profile } from '../../model/ground-lines.js';
import { LIMITS } from '../../model/limits.js';
import type { Entity, Sheet } from '../../model/scene.js';
import { withFields } from '../../model/with-fields.js';
import { type Alignment, chainageAt, positionAt } from '../../route/alignment.js';
import type { SheetSettings } from '../../template/sheet-schema.js';
import { framedSheet } from '../frame/frame.js';
import { allowedPapers, type Paper } from '../frame/paper.js';
import { inLanguage } from '../frame/pens.js';
import { type BandRow, figures, heightText, stakeText } from '../graph/bands.js';
import { chartHeight, placeChart, shareOut } from '../graph/charts.js';
import type { Crossing } from '../graph/crossings.js';
import { type GraphScale, roundUpNicely, stepDatum } from '../graph/datum.js';
import type { Flag } from '../graph/flags.js';
import { type GraphLine, groundLine } from '../graph/graph.js';
import {
  bestPaper,
  chartArea,
  drawFoot,
  type GraphDrawings,
  type GraphOptions,
  graphTables,
  scalesNote,
  tooManySheets,
  wholeDrawing,
} from '../graph/sheets.js';
import { type Diagram, diagramOf, drawAlignmentBand } from './alignment-band.js';
import { EASY_STEP, layOutProfile, RUN_GAP } from './pages.js';
import { chainageBehind, drawRun, type ProfileSource, type Run } from './run.js';
import { type ProfileUnderPlan, runsUnderPlan, type SpanUnderPlan, withNotes } from './under-plan.js';

export interface ProfileInput {
  alignment: Alignment;
  profile: Profile;
  crossings?: readonly Crossing[];
  /** Lines to draw with the ground, at metres along the centreline. */
  lines?: readonly GraphLine[];
  /** Rows to stand above the template's bands, from the top down. */
  bands?: readonly BandRow[];
  /** For the foot of each sheet. */
  notes?: readonly Message[];
}

export interface ProfileOptions extends GraphOptions {
  /** Its denominator. Default 100, or a tenth of the horizontal one beyond 1:1000; more if the ground is too steep. */
  verticalScale?: number;
  /** The room that the plan's sheets keep for it. If it fits there, it gets no sheets of its own. */
  underPlan?: readonly SpanUnderPlan[];
}

/** Paper millimetres between the datum and the lowest ground. */
const CLEARANCE = 20;
/** The height of graph, in millimetres, that the smallest sheets leave above their bands. */
const USUAL_GRAPH = 160;
/** The whole profile keeps one datum up to this many millimetres, which only a wrong height exceeds. */
const TALLEST_WHOLE = 20_000;

function graphScale(horizontal: number, vertical: number, units?: DrawingUnit): GraphScale {
  return { across: 1000 / horizontal, up: 1000 / vertical, clearance: CLEARANCE, units };
}

/** The least usual denominator that is not below `least`: 1, 2 or 5 times a power of ten, or so many feet to the inch. */
function roundScale(least: number, units?: DrawingUnit): number {
  return isFeet(units) ? 12 * roundUpNicely(least / 12) : roundUpNicely(least);
}

/** 1:100 or 1"=5', and a tenth of the horizontal scale where that is smaller. */
function usualVerticalScale(scale: number, units?: DrawingUnit): number {
  return Math.max(Math.min(scale, isFeet(units) ? 60 : 100), roundScale(scale / 10, units));
}

/** The usual vertical scale, or the first smaller one at which the datum need not step too often. */
function suitableVerticalScale(lines: GraphLine[], { length, units }: Alignment, scale: number): number {
  let vertical = usualVerticalScale(scale, units);
  for (; vertical < scale; vertical = Math.min(scale, roundScale(1.5 * vertical, units))) {
    const steps = stepDatum(lines, graphScale(scale, vertical, units), USUAL_GRAPH, (along) => along);
    if (steps.length <= Math.max(2, (length * 1000) / scale / EASY_STEP)) break;
  }
  return vertical;
}

function equationFlags(alignment: Alignment, language: Language): Flag[] {
  return alignment.equations.map(({ along, ahead }) => ({
    at: along,
    label: `${profileTexts.equation()[language]} ${stakeText(chainageBehind(alignment, along), alignment)}`,
    chainage: `= ${stakeText(ahead, alignment)}`,
  }));
}

function templateBands(diagram: Diagram, sheet: SheetSettings, language: Language): BandRow[] {
  const contents: Record<SheetSettings['profile']['bands'][number]['shows'], BandRow['draw']> = {
    alignment: (graph, band) => drawAlignmentBand(graph, band, diagram),
    chainage: figures(({ name }) => name),
    ground: figures(heightText),
    blank: () => [],
  };
  return sheet.profile.bands.toReversed().map(({ shows, height, heading }) => {
    const usual =
      shows === 'blank' ? '' : profileTexts[shows === 'chainage' && isFeet(sheet.units) ? 'station' : shows]();
    return { height, heading: inLanguage(heading ?? usual, language), draw: contents[shows] };
  });
}

/** Runs from the top down, with their headings in line. */
function placeRuns(runs: Run[], paper: Paper): Entity[] {
  const area = chartArea(paper);
  const upwards = runs.toReversed();
  const bottoms = shareOut(upwards.map(chartHeight), area.minY, area.maxY, RUN_GAP);
  const left = Math.min(...runs.map(({ box }) => box.minX));
  const right = Math.max(...runs.map(({ box }) => box.maxX));
  const x = (area.minX + area.maxX - left - right) / 2;
  return runs.flatMap((run, index) => placeChart(run, x, bottoms[runs.length - 1 - index]));
}

function notesFor({ alignment, sheet }: ProfileSource, runs: Run[], further: readonly Message[] = []): Message[] {
  const showsAlignment = sheet.profile.bands.some(({ shows }) => shows === 'alignment');
  return [
    ...(alignment.origin === 'given' ? [] : [profileTexts.derivedNote()]),
    ...(showsAlignment && alignment.origin !== 'points' ? [profileTexts.curvesNote()] : []),
    ...(runs.some(({ steps }) => steps.length > 1) ? [profileTexts.stepsNote()] : []),
    ...further,
  ];
}

function noticesOf(alignment: Alignment, runs: Run[]): Notice[] {
  const notices: Notice[] = [];
  const cutOff = runs
    .flatMap(({ steps }) => steps.filter((step) => step.cutOff))
    .map(({ from, to }) => (from + to) / 2);
  if (cutOff.length > 0) {
    const places = listOf([
      ...new Set(cutOff.map((along) => chainageText(chainageAt(alignment, along), 0, alignment.units))),
    ]);
    const { north, east } = positionAt(alignment, cutOff[0]);
    notices.push({ level: 'warning', message: profileMessages.profileOffSheet({ places }), at: { north, east } });
  }
  const count = runs.reduce((sum, run) => sum + run.flagsLeftOut, 0);
  if (count > 0) notices.push({ level: 'info', message: profileMessages.crossingsLeftOut({ count }) });
  return notices;
}

/** The profile as one drawing and as framed sheets. */
export function draftProfile(
  input: ProfileInput,
  sheet: SheetSettings,
  options: ProfileOptions = {},
): GraphDrawings & { underPlan?: ProfileUnderPlan } {
  const { alignment } = input;
  const { titles = { language: 'en' }, scale = 200 } = options;
  const { language } = titles;
  // Refused before anything is drawn, if even sheets packed with the lowest runs would be too many.
  const largest = allowedPapers(sheet, options.paper).at(-1) as Paper;
  const leastArea = ((alignment.length * 1000) / scale) * 80;
  if (leastArea > LIMITS.sheets * largest.width * largest.height) throw tooManySheets('profile', scale);

  const ground = input.profile.points.map((point) => withFields(point, { at: point.along }));
  const lines = [groundLine(ground, sheet), ...(input.lines ?? [])];
  const verticalScale = options.verticalScale ?? suitableVerticalScale(lines, alignment, scale);
  const diagram = diagramOf(alignment, language);
  const source: ProfileSource = {
    alignment,
    ground,
    // A bend gets figures, as a crossing does.
    crossings: [...(input.crossings ?? []), ...diagram.kinks.filter(({ side }) => side).map(({ at }) => ({ at }))],
    equations: equationFlags(alignment, language),
    lines,
    bands: [...(input.bands ?? []), ...templateBands(diagram, sheet, language)],
    scale: graphScale(scale, verticalScale, alignment.units),
    sheet,
    language,
  };
  const { paper, pages } = bestPaper(sheet, options, (each) => layOutProfile(source, each));
  if (pages.length > LIMITS.sheets) throw tooManySheets('profile', scale);

  const subject = { kind: 'profile', scale, verticalScale } as const;
  const under = options.underPlan && runsUnderPlan(source, options.underPlan);
  const sheets = (under ? [] : pages).map((runs, index): Sheet => {
    const from = stakeText(chainageAt(alignment, runs[0].from), alignment);
    const to = stakeText(chainageBehind(alignment, runs[runs.length - 1].to), alignment);
    const facts = { ...subject, number: index + 1, count: pages.length, chainage: { from, to } };
    const entities = [
      ...placeRuns(runs, paper),
      ...drawFoot(paper, sheet, titles, subject, notesFor(source, runs, input.notes)),
    ];
    return framedSheet(paper, sheet, titles, facts, { ...graphTables(sheet), entities });
  });
  const notices = noticesOf(alignment, under ?? pages.flat());
  if (options.underPlan?.length && !under) notices.push({ level: 'warning', message: planMessages.noRoomForProfile() });
  const runs = under?.map((run) =>
    withNotes(run, [scalesNote(subject, sheet), ...notesFor(source, [run], input.notes)], source),
  );
  const usual = usualVerticalScale(scale, alignment.units);
  if (options.verticalScale === undefined && verticalScale !== usual) {
    notices.push({ level: 'info', message: profileMessages.verticalScaleChosen({ usual, scale: verticalScale }) });
  }
  const whole = drawRun(source, { from: 0, to: alignment.length }, TALLEST_WHOLE);
  return {
    scene: wholeDrawing(whole.entities, sheet, titles, subject),
    sheets,
    notices,
    underPlan: runs && { runs, verticalScale },
  };
}
