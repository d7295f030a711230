import * as z from 'zod';
import { codesSchema } from '../features/options.js';
import { plainFigures } from '../formats/text/characters.js';
import { jobTexts } from '../messages/job.js';
import { LEVELLING_CLASSES, TRAVERSE_CLASSES } from '../survey/options.js';
import { readDistanceAccuracy } from '../survey/precision/distance-accuracy.js';
import { designKeys } from './design-schema.js';
import { files, reading } from './file-entries.js';
import { group, isSwitchedOff, name, number, oneOf, oneOrMore, positive, toggle, typedNumber } from './typed-values.js';

export type { FileEntry } from './file-entries.js';

export const JOB_VERSION = 1;

/** `sections.rows` takes yes and no as any switch does. */
function typedRows(value: unknown): unknown {
  const word = String(value).toLowerCase();
  return ['auto', 'true', 'yes'].includes(word) ? 'auto' : ['false', 'no'].includes(word) ? false : typedNumber(value);
}

/** The N of `1:N` or `1/N`, or N by itself. Only for keys that are ratios: an interval of `1/2` is not 2. */
function typedRatio(value: unknown): unknown {
  return typedNumber(typeof value === 'string' ? plainFigures(value).replace(/^1 ?[:/] ?(?=\d)/, '') : value);
}

/** Metres, or kilometres and metres as in `K1+200`. */
function typedChainage(value: unknown): unknown {
  const parts = typeof value === 'string' && /^[a-z]*(\d+) ?\+ ?(\d{3}(?:\.\d+)?)$/i.exec(plainFigures(value));
  return parts ? 1000 * Number(parts[1]) + Number(parts[2]) : typedNumber(value);
}

/** A ratio, or feet to the inch: `1"=20'` and `1in = 20ft` are 240. */
function typedScale(value: unknown): unknown {
  const [, feet] = /^1 ?(?:"|″|in) ?= ?(\d+(?:\.\d+)?) ?(?:'|′|ft)$/.exec(String(value)) ?? [];
  return feet ? 12 * Number(feet) : typedRatio(value);
}

/** In a list of one entry a line, YAML takes `- name: 12` for a group, and `- name:12` is tidied into that. */
function excludedEntry(value: unknown): unknown {
  const entries = value?.constructor === Object ? Object.entries(value) : [];
  const [key, text] = entries.length === 1 ? entries[0] : [];
  return (key === 'name' || key === 'code') && typeof text !== 'object' ? `${key}:${text}` : value;
}

const scale = z.preprocess(typedScale, z.number().min(10).max(50_000));
const chainage = z.preprocess(typedChainage, z.number());
const width = number(z.number().min(0).max(2000));
/** The keys of a drawing that can be left out. `false` in their place is short for `{drawn: false}`. */
function drawing<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodType<Partial<z.output<z.ZodObject<Shape>>> & { drawn?: boolean }> {
  const keys = group({ ...shape, drawn: toggle.describe('False leaves out its drawing, sheets and files.') });
  return z.union([toggle.transform((drawn) => ({ drawn })), keys]) as ReturnType<typeof drawing<Shape>>;
}

const keysOf = <Table extends object>(table: Table): (keyof Table & string)[] =>
  Object.keys(table) as (keyof Table & string)[];

const ownLimits = z.strictObject({
  angular: positive.describe('Arc seconds for each √n angles.'),
  relative: z.preprocess(typedRatio, z.number().positive()).describe('The N of 1/N.'),
});

const distanceAccuracy = name.refine(readDistanceAccuracy, { params: { problem: jobTexts.notDistanceAccuracy() } });

export const jobSchema = group({
  version: number(
    z.number().refine((version) => version === JOB_VERSION, { params: { problem: jobTexts.laterJob() } }),
  ).describe('The format of this file: 1.'),
  title: name.describe("The drawing's name."),
  project: name.describe('For the title block.'),
  organisation: name.describe('For the title block.'),
  coordinateSystem: name.describe('For the title block. No coordinates are transformed.'),
  heightDatum: name.describe('For the title block.'),
  date: name.describe('For the title block, as typed.'),
  drawingNumber: name.describe(
    "For the title block. Each sheet's running number follows it, or takes the place of ##.",
  ),
  surveyed: name.describe('A name for the title block.'),
  drawn: name.describe('A name for the title block.'),
  checked: name.describe('A name for the title block.'),
  approved: name.describe('A name for the title block.'),
  notes: oneOrMore(name).describe('Notes for the index sheet.'),
  language: oneOf(['zh', 'en']).describe(
    'Of messages, report and sheets. By default it follows the script of the title.',
  ),
  template: name.describe("cass, ncs, or the path of an office's template."),
  scale: scale.describe('200 for 1:200.'),
  drawingUnits: oneOf(['m', 'ft', 'us-ft']).describe(
    'Of the drawings, their tables, and the lengths under contours, sections and sheets.',
  ),
  control: files.describe('Known points and bench marks.'),
  observations: files.describe('Field books and instrument files.'),
  points: files.describe('Final coordinates, drawn as they are.'),
  centreline: z
    .preprocess((value) => (isSwitchedOff(value) ? false : value), z.union([z.literal(false), files]))
    .describe(
      'A table of intersection points, LandXML, DXF or DWG. Derived from the survey when absent. False for a site that has none.',
    ),
  overlay: files.describe('DXF or DWG drawings to draw on the plan and its sheets. They are no ground.'),
  ...reading,
  instrument: group({
    angle: positive.describe('Standard deviation of a pointing, in arc seconds.'),
    distance: distanceAccuracy.describe('Standard deviation of a distance: 2+2ppm, or plain millimetres.'),
  }),
  refraction: z
    .union([number(z.number().min(-10).max(10)), z.literal('estimate')])
    .describe('The coefficient k, or estimate.'),
  sdRefraction: number(z.number().min(0)).describe('Standard deviation of the coefficient k.'),
  reduction: group({
    scaleFactor: number(z.number().min(0.99).max(1.01)).describe('From measured to grid distances.'),
    projectionHeight: number().describe('Reduces distances to the level surface at this height.'),
    meanHeight: number().describe('The height of the job, for points that have none.'),
    gaussKruger: toggle.describe('Applies the Gauss-Krüger projection correction.'),
    falseEasting: number().describe('The easting of the central meridian, without the zone number.'),
  }),
  traverse: group({
    class: z.union([oneOf(keysOf(TRAVERSE_CLASSES)), ownLimits]).describe('A class, or your own limits.'),
    method: oneOf(['classical', 'least-squares']),
    route: z.union([z.array(name), z.array(z.array(name))]).describe('The stations in order, or several such lists.'),
    heights: oneOf(['adjust', 'keep']).describe('Whether the height misclosure is shared out.'),
    aliases: z.record(z.string(), name).describe('Second names of marks: {"1087": "103"} says that 1087 is 103.'),
  }),
  levelling: group({
    class: z
      .union([oneOf(keysOf(LEVELLING_CLASSES)), positive])
      .describe('A class, or your own limit in millimetres for each √km.'),
    share: oneOf(['length', 'length-squared', 'equal']).describe(
      'How the classical method shares a height misclosure.',
    ),
  }),
  tolerances: group({
    faces: positive.describe('Face 1 against face 2, in arc seconds.'),
    rounds: positive.describe('Between rounds, in arc seconds.'),
    distance: positive.describe('Between measurements of one length, in metres.'),
    position: positive.describe('A check shot in plan, in metres.'),
    height: positive.describe('A check shot in height, in metres.'),
  }),
  edits: name.describe('The file of edits that are replayed at each build.'),
  codes: codesSchema.describe("The crew's own codes, and the feature that each stands for."),
  comments: z
    .union([toggle, oneOrMore(name)])
    .describe('Prints what the crew wrote after " /": true for all, or a list of codes or features.'),
  surface: group({
    exclude: oneOrMore(z.preprocess(excludedEntry, name)).describe(
      "Point names or codes whose heights are not the ground's.",
    ),
    control: toggle.describe("Takes the heights of known points and stations as the ground's."),
    maxEdge: positive.describe(
      'The longest edge of a triangle, in metres. By default it follows the spacing of the shots.',
    ),
    thin: positive.describe('Thins a dense cloud within this height tolerance, in metres.'),
    boundary: files.describe('Closed DXF polylines, or a list of points, outside which there is no surface.'),
    holes: files.describe('Closed DXF polylines, or a list of points, inside which there is no surface.'),
  }),
  contours: group({
    interval: number(z.number().min(0.01)).describe('Metres.'),
    method: oneOf(['smooth', 'linear']),
  }),
  profile: drawing({
    scale: scale.describe("The horizontal scale, where it is not the plan's."),
    verticalScale: scale.describe('100 for 1:100.'),
  }),
  sections: drawing({
    interval: number(z.number().min(0.1)).describe('Metres between sections.'),
    left: width.describe('Metres to the left of the centreline.'),
    right: width.describe('Metres to the right of the centreline.'),
    mainPoints: toggle.describe('Whether the main points of curves get a section too.'),
    at: oneOrMore(number()).describe('Chainages of further sections, in metres.'),
    rows: z
      .preprocess(typedRows, z.union([z.literal(['auto', false]), z.number().positive().max(50)]))
      .describe(
        "For shots in rows: auto, false, or the metres from a section's line within which a shot belongs to it.",
      ),
    scale: scale.describe("The scale of the sections, where it is not the plan's."),
  }),
  ...designKeys,
  sheets: group({
    paper: name.describe('auto, or a paper of the template: A3, A2, A1 or A0.'),
    arrangement: oneOf(['auto', 'strip', 'plan-profile', 'grid']).describe(
      'Plan sheets along the centreline, the same with the profile under each, or a grid with north up.',
    ),
    width: number(z.number().positive().max(4000)).describe(
      'Metres across the corridor that the plan sheets must show.',
    ),
    breaks: oneOrMore(chainage).describe('Chainages at which a new plan sheet starts, in metres or as K1+200.'),
    index: toggle.describe('Whether the set has an index sheet.'),
    checkPlot: z
      .union([toggle, group({ scale, paper: name })])
      .describe("true, or its scale and paper: writes check-plot.pdf, with every shot's number and code."),
  }),
  pdf: group({ colour: oneOf(['black', 'colour']).describe("Black, or the template's print colours.") }),
  dxf: group({
    version: z.preprocess(typedNumber, z.literal([2004, 2007])).describe('2004 is written in GBK, 2007 in UTF-8.'),
    layouts: toggle.describe('False leaves the layouts out of plan.dxf, for programs that draw them in the model.'),
  }),
});

export type JobSettings = z.output<typeof jobSchema>;
