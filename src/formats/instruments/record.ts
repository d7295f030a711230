import { type AngleUnit, TURN } from '../../geometry/angle.js';
import { formatTexts, unitNames } from '../../messages/formats.js';
import { instrumentTexts } from '../../messages/instruments.js';
import type { Message } from '../../messages/message.js';
import type { Coordinates } from '../../model/field-book.js';
import type { Notes } from '../notes.js';
import { readAngle } from '../text/angle.js';
import { excerpt } from '../text/characters.js';
import { plainNumber } from '../text/number.js';
import { METRES, type StatedLengthUnit } from '../units.js';

/** A record that cannot be trusted. It costs that record and a warning, never the file. */
export class Damage extends Error {
  constructor(readonly problem: Message) {
    super(problem.en);
  }
}

export function badValue(text: string): never {
  throw new Damage(instrumentTexts.badValue({ value: excerpt(text.trim()) }));
}

export function cutShort(): never {
  throw new Damage(instrumentTexts.cutShort());
}

export function numberIn(field: string | undefined): number | undefined {
  const text = field?.trim();
  if (!text) return undefined;
  const value = plainNumber(text);
  return Number.isNaN(value) ? badValue(text) : value;
}

export function coordinates(north?: number, east?: number, height?: number): Coordinates | undefined {
  if (north === undefined && east === undefined) return undefined;
  if (north === undefined || east === undefined) return cutShort();
  return height === undefined ? { north, east } : { north, east, height };
}

export type InstrumentAngleUnit = AngleUnit | 'mil' | 'radians';

/** Turns a file's fields into metres and radians, and states each unit when it is first used. */
export class Units {
  constructor(
    private readonly notes: Notes,
    /** Undefined until the file or the job states one. */
    public lengths?: StatedLengthUnit,
    public angles?: InstrumentAngleUnit,
  ) {}

  length(field: string | undefined): number | undefined {
    const value = numberIn(field);
    if (value === undefined) return undefined;
    this.notes.stateLengths(this.lengths);
    return value * METRES[this.lengths ?? 'm'];
  }

  /** Signed, and within one turn. */
  angle(field: string | undefined): number | undefined {
    const value = numberIn(field);
    if (value === undefined || field === undefined) return undefined;
    const { angles } = this;
    this.notes.state(angles ? formatTexts.angleUnit({ unit: unitNames[angles]() }) : formatTexts.angleUnitAssumed());
    const reading =
      angles === 'mil' || angles === 'radians'
        ? { radians: angles === 'mil' ? (value * TURN) / 6400 : value, sixty: undefined }
        : readAngle(field, angles ?? 'dms');
    if (reading?.sixty) throw new Damage(instrumentTexts.sixty({ value: field.trim() }));
    return reading && Math.abs(reading.radians) <= TURN + 1e-6 ? reading.radians : badValue(field);
  }
}
