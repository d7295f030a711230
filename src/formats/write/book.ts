import { type AngleUnit, ARC_SECOND, DEGREE, dmsText, GON, normalAngle } from '../../geometry/angle.js';
import type { SetUp, Sight } from '../../model/field-book.js';
import { isMeasured } from '../sights.js';
import { ANGLE_FIELDS } from '../table/column-names.js';
import { csvTable, numberCell, textCell } from './csv.js';

interface Row {
  setUp: SetUp;
  /** Of the set-up, from 1. */
  number: number;
  sight: Sight;
}

/** Written even when empty, so that every book starts alike. */
const USUAL_COLUMNS = ['station', 'hi', 'target', 'ht', 'hz', 'zenith', 'slope', 'code'];

function angleCell(angle: number | undefined, unit: AngleUnit): string {
  if (angle === undefined) return '';
  if (unit !== 'dms') return numberCell(normalAngle(angle) / (unit === 'gon' ? GON : DEGREE), 7);
  return dmsText(normalAngle(angle), 2).replace(/[′″.]/g, '').replace('°', '.');
}

/** A book's `dh` runs from mark to mark. */
function markToMark({ setUp: { hi = 0 }, sight: { dh, dhFromAxis, ht = 0, zenith } }: Row): number | undefined {
  if (dh === undefined || !dhFromAxis) return dh;
  return zenith === undefined ? dh + hi - ht : undefined;
}

function cellsOf(row: Row, unit: AngleUnit): Record<string, string> {
  const { setUp, number, sight } = row;
  const scaled = (value: number | undefined, by: number): string => numberCell(value && value / by, 3);
  return {
    station: textCell(setUp.station),
    hi: numberCell(setUp.hi, 4),
    target: textCell(sight.target),
    ht: numberCell(sight.ht, 4),
    hz: angleCell(sight.hz, unit),
    zenith: angleCell(sight.zenith, unit),
    slope: numberCell(sight.slope, 4),
    distance: numberCell(sight.distance, 4),
    dh: numberCell(markToMark(row), 5),
    azimuth: angleCell(sight.azimuth, unit),
    backsight: textCell(sight.backsight ?? ''),
    angle: angleCell(sight.angle, unit),
    code: textCell(sight.code),
    setup: String(number),
    sd_angle: scaled(sight.sdAngle, ARC_SECOND),
    sd_distance: scaled(sight.sdDistance, 0.001),
    sd_dh: scaled(sight.sdDh, 0.001),
  };
}

/**
 * The measured sights of a set-up. A book has no place for a backsight that was entered in the instrument and
 * never shot, so each reading then names it, and also gives the angle from it.
 */
function bookedSights({ station, backsight: entered = {}, sights }: SetUp): Sight[] {
  const measured = sights.filter(isMeasured);
  const { name: backsight = station, hz: zero = entered.azimuth } = entered;
  if (backsight === station || sights.some(({ target, hz }) => target === backsight && hz !== undefined))
    return measured;
  return measured.map((sight) => {
    const { hz, zenith = 0 } = sight;
    if (hz === undefined || sight.backsight) return sight;
    const face = zenith > Math.PI ? Math.PI : 0;
    return { ...sight, backsight, angle: zero === undefined ? undefined : hz - face - zero };
  });
}

/** The polar book, in metres, with a row for each sight and the columns that are in use. */
export function bookCsv(setUps: readonly SetUp[], unit: AngleUnit = 'dms'): Iterable<string> {
  const rows = setUps.flatMap((setUp, at) =>
    bookedSights(setUp).map((sight) => cellsOf({ setUp, number: at + 1, sight }, unit)),
  );
  const columns = Object.keys(rows[0] ?? {}).filter(
    (column) => USUAL_COLUMNS.includes(column) || rows.some((row) => row[column]),
  );
  // A bare heading is read as D.MMSS, and many decimal angles would pass for that.
  const heading = (column: string): string =>
    unit !== 'dms' && ANGLE_FIELDS.some((field) => field === column) ? `${column} (${unit})` : column;
  const line = (at: number): string => columns.map((column) => rows[at][column]).join();
  return csvTable(columns.map(heading).join(), rows.length, line, line);
}
