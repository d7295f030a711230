import * as z from 'zod';
import { name, number, oneOf, oneOrMore, positive, toggle } from '../job/typed-values.js';
import { editTexts } from '../messages/edits.js';

export const EDITS_VERSION = 1;

/** A length or an angle as it was typed. Its unit is settled when it is replayed. */
const amount = name.optional();
const text = z.union([z.string(), z.number()]).transform(String);
const pair = z.tuple([number(), number()]);
const points = oneOrMore(name).describe('Names. 12..18 is a run, and 12@day2.csv or 12@day2.csv:57 one of several.');
const station = name.describe("A set-up, by its station's name.");
const from = name.optional().describe('Only the sights from this station.');

function edit<const Kind extends string, Shape extends z.ZodRawShape>(kind: Kind, shape: Shape) {
  return z.strictObject({
    do: z.literal(kind),
    ...shape,
    why: text.optional().describe('The reason, for the report.'),
  });
}

/** Each kind of edit, by the word after `do`. */
export const EDIT_SCHEMAS = {
  recode: edit('recode', { points, code: text.describe('As a crew would type it. Empty takes the code away.') }),
  exclude: edit('exclude', { points }),
  drop: edit('drop', { points: points.optional(), from, station: station.optional() }),
  correct: edit('correct', {
    points: points.optional(),
    from,
    station: station.optional(),
    name: name.optional(),
    backsight: name.optional(),
    hi: amount,
    ht: amount,
    north: amount,
    east: amount,
    height: amount,
    hz: amount,
    angle: amount,
    azimuth: amount,
    zenith: amount,
    vertical: amount.describe('Above the horizon. It is recorded as the zenith angle.'),
    slope: amount,
    distance: amount,
    dh: amount,
  }),
  line: edit('line', {
    points,
    code: name.optional().describe('A field code, or the id or name of a feature. A plain line by default.'),
    closed: toggle.optional(),
    square: toggle.optional().describe('Closes the line with the one corner that was not shot, at right angles.'),
    smooth: toggle.optional(),
    curves: z
      .array(z.tuple([name, name]))
      .optional()
      .describe('The first and last point of each curve.'),
    depth: amount.describe('Completes a house this far to the right of its front; negative is to the left.'),
    label: name.optional(),
    shared: toggle.optional().describe('Leaves the shots in their automatic lines too.'),
    mends: toggle.optional().describe('Replaces only the automatic steps that it contradicts, and leaves the rest.'),
  }),
  unjoin: edit('unjoin', { points }),
  flip: edit('flip', { points }),
  edge: edit('edge', { points }),
  note: edit('note', {
    text: name,
    points: points.optional(),
    at: pair.optional().describe('North and east, in metres.'),
    size: positive.optional().describe('Millimetres on paper.'),
  }),
  label: edit('label', {
    points,
    of: oneOf(['height', 'name', 'line']).optional(),
    show: toggle.optional(),
    shift: pair.optional().describe('Metres north and east, from the point to the middle of the label.'),
  }),
  accept: edit('accept', { notice: name.describe("The warning's id in result.json.") }),
};

export type EditKind = keyof typeof EDIT_SCHEMAS;
/** An edit as it stands in the file. */
export type WrittenEdit<Kind extends EditKind = EditKind> = z.output<(typeof EDIT_SCHEMAS)[Kind]>;

export const version = number(
  z.number().refine((number) => number === EDITS_VERSION, { params: { problem: editTexts.laterEdits() } }),
).describe('The format of this file: 1.');

export const editsSchema = z.strictObject({
  version: version.optional(),
  edits: z.array(z.union(Object.values(EDIT_SCHEMAS))).nullish(),
});
