import { normalAngle } from '../../geometry/angle.js';
import { formatNames, formatTexts } from '../../messages/formats.js';
import { instrumentTexts } from '../../messages/instruments.js';
import type { Coordinates, SetUp } from '../../model/field-book.js';
import type { Contents, Format, InputFile, ReadOptions } from '../format.js';
import { fromHorizon } from '../sights.js';
import { whichFoot } from '../units.js';
import { badValue, coordinates, cutShort, type InstrumentAngleUnit, Units } from './record.js';
import { READS_AZIMUTHS, Recorder } from './recorder.js';

const ANGLE_UNITS = new Map<string, InstrumentAngleUnit>([
  ['dms', 'dms'],
  ['gon', 'gon'],
  ['grd', 'gon'],
  ['deg', 'degrees'],
  ['mil', 'mil'],
]);
/** The point's name fills the last twelve of the 27 characters that identify it, and its code what is before. */
const NAME_WIDTH = 12;

class M5Reader {
  readonly book: Recorder;
  private readonly units: Units;
  private values = new Map<string, string[]>();
  /** The set-up that is being stationed: its backsights come before its station, and its orientation after. */
  private stationing?: SetUp;

  constructor(
    file: InputFile,
    private readonly options: ReadOptions,
  ) {
    this.book = new Recorder(file.name);
    this.units = new Units(this.book.notes);
  }

  private length(key: string): number | undefined {
    const [value, unit] = this.values.get(key) ?? [];
    if (value === undefined) return undefined;
    this.units.lengths =
      unit === 'm' ? 'm' : unit === 'ft' ? whichFoot(this.options.units) : badValue(`${value} ${unit ?? ''}`);
    return this.units.length(value);
  }

  private angle(key: string): number | undefined {
    const [value, unit = ''] = this.values.get(key) ?? [];
    if (value === undefined) return undefined;
    this.units.angles = ANGLE_UNITS.get(unit.toLowerCase()) ?? badValue(`${value} ${unit}`);
    return this.units.angle(value);
  }

  private place(): Coordinates | undefined {
    const [x, y, height] = [this.length('X'), this.length('Y'), this.length('Z')];
    if (x === undefined && y === undefined)
      return coordinates(this.length('N') ?? this.length('n'), this.length('E') ?? this.length('e'), height);
    const xIsEast = this.options.axes === 'east-north';
    const reading = xIsEast ? formatTexts.xIsEast() : formatTexts.xIsNorth();
    this.book.notes.state(this.options.axes ? reading : formatTexts.axesAssumed({ reading }));
    return xIsEast ? coordinates(y, x, height) : coordinates(x, y, height);
  }

  /** Readings after `Om` include it, so it is added to those before. */
  private orient(setUp: SetUp, shift: number): void {
    for (const sight of setUp.sights) {
      if (sight.hz !== undefined) sight.hz = normalAngle(sight.hz + shift);
      sight.purpose = 'backsight';
    }
    setUp.backsight = READS_AZIMUTHS;
  }

  private point(name: string, code: string): void {
    const { book, stationing } = this;
    const [hz, place] = [this.angle('Hz'), this.place()];
    if (hz !== undefined) {
      const zenith = this.angle('V1') ?? fromHorizon(this.angle('V2') ?? this.angle('V3'));
      book.shoot({
        target: name,
        code,
        hz,
        zenith,
        slope: this.length('SD'),
        distance: this.length('HD'),
        dh: this.length('h'),
      });
    } else if (place && stationing && code === 'S') {
      Object.assign(stationing, { station: name || stationing.station, stored: place });
    } else if (place) book[stationing && !stationing.stored ? 'keyed' : 'computed'](name, place, code);
    else if (!this.values.has('Om')) book.notes.gather(book.line, instrumentTexts.notRead, 'warning');
  }

  read(record: string): void {
    const { book } = this;
    const [start, , label, ...blocks] = record.split('|');
    if (/(KN|UN) STAT/.test(record)) this.stationing = book.open(book.madeUpName(), book.lastHi);
    if (!/^For[ _]M5$/.test(start.trim()) || blocks.length < 4) cutShort();
    if (blocks[3].startsWith('?')) {
      book.notes.gather(book.line, instrumentTexts.deleted);
      return;
    }
    this.values = new Map(
      blocks.slice(0, 3).map((block) => [block.slice(0, 2).trim(), block.slice(2).trim().split(/\s+/)]),
    );
    if (this.values.has('05') || this.values.has('06'))
      book.notes.state(instrumentTexts.axesHeader(), 'warning', book.line);
    book.ht = this.length('th') ?? book.ht;
    book.setHi(this.length('ih'));
    if (label.startsWith('PI')) {
      const text = label.slice(4);
      const [code, name] = [text.slice(0, -NAME_WIDTH).trim(), text.slice(-NAME_WIDTH).trim()];
      this.point(name || code, name && code);
    } else if (!label.startsWith('T')) badValue(label);
    const shift = this.angle('Om');
    if (shift !== undefined && this.stationing && !this.stationing.backsight) this.orient(this.stationing, shift);
    if (/POLAR/.test(label)) this.stationing = undefined;
  }
}

function read(file: InputFile, options: ReadOptions): Contents {
  const reader = new M5Reader(file, options);
  reader.book.eachLine(file.text(), (record) => reader.read(record));
  return reader.book.finish();
}

export const m5: Format = {
  id: 'm5',
  label: formatNames.m5(),
  recognises: ({ head }) => /^For[ _]M5\|/m.test(head),
  read,
};
