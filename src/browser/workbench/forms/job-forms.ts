import { fileFormTexts, formTexts } from '../../../messages/workbench-forms.js';
import { unitName } from '../lengths.js';
import { spoken } from '../words.js';
import { type Field, settingAt, textOf } from './fields.js';

export interface Form {
  title(): string;
  fields: Field[];
}

const texts = spoken(formTexts);
const units = spoken(fileFormTexts);

const withUnit = (label: (values: { unit: string }) => string) => (): string => label({ unit: unitName() });

/** Values with their names, or values that are their own names. */
const oneOf = (choices: Record<string, (() => string) | string>) => (): [string, string][] =>
  Object.entries(choices).map(([value, name]) => [value, typeof name === 'string' ? name : name()]);

const centreline = (): string => textOf(settingAt(['centreline']));

/** The fields that need a centreline. */
const alongRoute = (...fields: Field[]): Field[] =>
  fields.map((field) => ({ ...field, isIdle: () => centreline() === 'false' }));

/** The settings panel, from top to bottom. A key of the job gets its box by a line here. */
export const JOB_FORMS: Form[] = [
  {
    title: texts.titleBlock,
    fields: [
      { key: 'title', label: texts.title },
      { key: 'project', label: texts.project },
      { key: 'organisation', label: texts.organisation },
      { key: 'coordinateSystem', label: texts.coordinateSystem },
      { key: 'heightDatum', label: texts.heightDatum },
      { key: 'date', label: texts.date },
      { key: 'drawingNumber', label: texts.drawingNumber },
      ...(['surveyed', 'drawn', 'checked', 'approved'] as const).map((key) => ({ key, label: texts[key] })),
      { key: 'notes', label: texts.notes, kind: 'sentences' },
      { key: 'language', label: texts.language, choices: oneOf({ '': texts.asTitle, zh: '中文', en: 'English' }) },
    ],
  },
  {
    title: texts.planForm,
    fields: [
      {
        key: 'drawingUnits',
        label: texts.drawingUnits,
        usual: 'm',
        choices: oneOf({ m: units.m, ft: units.ft, 'us-ft': units['us-ft'] }),
      },
      { key: 'scale', label: texts.scale, usual: '200', inFeet: '240' },
      { key: 'contours.interval', label: withUnit(texts.contourInterval), usual: '0.5', inFeet: '1' },
      {
        key: 'sheets.paper',
        label: texts.paper,
        usual: 'auto',
        choices: oneOf({ auto: texts.automatic, A3: 'A3', A2: 'A2', A1: 'A1', A0: 'A0' }),
      },
      {
        key: 'sheets.arrangement',
        label: texts.arrangement,
        usual: 'auto',
        choices: oneOf({
          auto: texts.automatic,
          strip: texts.strip,
          'plan-profile': texts.planProfile,
          grid: texts.grid,
        }),
      },
      ...alongRoute(
        { key: 'sheets.width', label: withUnit(texts.corridor) },
        { key: 'sheets.breaks', label: texts.breaks, kind: 'list' },
      ),
      { key: 'template', label: texts.template, usual: 'cass', choices: oneOf({ cass: 'CASS', ncs: 'NCS' }) },
      {
        key: 'pdf.colour',
        label: texts.pdfColour,
        usual: 'black',
        choices: oneOf({ black: texts.black, colour: texts.colour }),
      },
    ],
  },
  {
    title: texts.controlForm,
    fields: [
      {
        key: 'traverse.class',
        label: texts.traverseClass,
        usual: 'mapping',
        choices: oneOf({
          mapping: texts.mapping,
          'grade-3': texts.grade3,
          'grade-2': texts.grade2,
          'grade-1': texts.grade1,
          'fourth-order': texts.fourthOrder,
        }),
      },
      {
        key: 'traverse.method',
        label: texts.method,
        usual: 'classical',
        choices: oneOf({ classical: texts.classical, 'least-squares': texts.leastSquares }),
      },
      {
        key: 'levelling.class',
        label: texts.levellingClass,
        usual: 'mapping',
        choices: oneOf({ mapping: texts.levelMapping, 'mine-1': texts.mine1, 'mine-2': texts.mine2 }),
      },
      { key: 'reduction.scaleFactor', label: texts.scaleFactor, usual: '1' },
    ],
  },
  {
    title: texts.sectionsForm,
    fields: [
      {
        key: 'centreline',
        label: texts.centreline,
        choices: () => oneOf({ [centreline()]: texts.givenLine, '': texts.derivedLine, false: texts.noLine })(),
      },
      ...alongRoute(
        { key: 'sections.interval', label: withUnit(texts.sectionInterval), usual: '20', inFeet: '50' },
        { key: 'sections.left', label: withUnit(texts.left), usual: '20', inFeet: '60' },
        { key: 'sections.right', label: withUnit(texts.right), usual: '20', inFeet: '60' },
        { key: 'sections.at', label: withUnit(texts.furtherSections), kind: 'list' },
        { key: 'sections.scale', label: texts.sectionScale },
        { key: 'profile.scale', label: texts.profileScale },
        { key: 'profile.verticalScale', label: texts.verticalScale },
      ),
    ],
  },
  {
    title: texts.surfaceForm,
    fields: [
      { key: 'surface.maxEdge', label: texts.maxEdge },
      {
        key: 'contours.method',
        label: texts.contourMethod,
        usual: 'smooth',
        choices: oneOf({ smooth: texts.smooth, linear: texts.linear }),
      },
      { key: 'surface.control', label: texts.controlIsGround, kind: 'toggle' },
    ],
  },
];
