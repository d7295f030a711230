import { normalAngle } from '../../geometry/angle.js';
import { fixed } from '../../geometry/number-text.js';
import { distance } from '../../geometry/position.js';
import { instrumentTexts } from '../../messages/instruments.js';
import type { Source } from '../../messages/notice.js';
import type { ControlPoint, Coordinates, SetUp, Sight } from '../../model/field-book.js';
import { pointList, type SurveyPoint } from '../../model/points.js';
import { withoutUndefined } from '../../model/without-undefined.js';
import type { Contents } from '../format.js';
import { Notes } from '../notes.js';
import { targetHeightAfterRaising } from '../sights.js';
import { cutShort, Damage, numberIn } from './record.js';

export type Shot = Omit<Sight, 'source'>;
export type StationRecord = Pick<SetUp, 'station' | 'hi' | 'stored'>;
type Orientation = NonNullable<SetUp['backsight']>;

/** The orientation of a set-up whose circle readings are already azimuths. */
export const READS_AZIMUTHS: Orientation = { azimuth: 0, hz: 0 };

function isRanged(sight: Shot): boolean {
  return (sight.slope ?? sight.distance) !== undefined;
}

/** Builds a field book from an instrument's records, in the order in which the crew made them. */
export class Recorder {
  readonly notes: Notes;
  setUps: SetUp[] = [];
  line = 0;
  /** The target height holds until a record changes it. */
  ht?: number;
  private hi?: number;
  private readonly located: (SurveyPoint & { keyed: boolean })[] = [];

  constructor(private readonly file: string) {
    this.notes = new Notes(file);
  }

  get source(): Source {
    return { file: this.file, line: this.line };
  }

  get current(): SetUp | undefined {
    return this.setUps.at(-1);
  }

  /** Reads one record. If it is damaged, it is left out with a warning. */
  attempt(line: number, read: () => void): void {
    this.line = line;
    try {
      read();
    } catch (error) {
      if (!(error instanceof Damage)) throw error;
      this.notes.warn(line, instrumentTexts.damaged({ cause: error.problem }));
    }
  }

  eachLine(text: string, read: (record: string) => void): void {
    for (const [index, record] of text.replaceAll('\u00a0', ' ').split('\n').entries()) {
      if (/[^\s\p{Cc}]/u.test(record)) this.attempt(index + 1, () => read(record));
    }
  }

  /** A name that no other file or record shares, so that unrelated set-ups are never taken for one. */
  madeUpName(line: number = this.line): string {
    return `${this.file.replace(/^.*[\\/]/, '').replace(/\.[^.]*$/, '')}@${line}`;
  }

  /** Opens a set-up. If its record is damaged, the shots that follow must not fall to the station before. */
  station(read: () => StationRecord): SetUp {
    try {
      const { station, hi, stored } = read();
      return this.open(station, hi, stored);
    } catch (error) {
      this.open('');
      throw error;
    }
  }

  open(name: string, hi?: number, stored?: Coordinates): SetUp {
    const station = name || this.madeUpName();
    const setUp: SetUp = withoutUndefined({
      station,
      hi: hi ?? (name ? undefined : 0),
      stored,
      sights: [],
      source: this.source,
    });
    if (!name) this.notes.gather(this.line, instrumentTexts.impliedSetUps);
    this.hi = hi;
    this.setUps.push(setUp);
    return setUp;
  }

  /** The instrument height last entered, for formats in which it outlives a set-up. */
  get lastHi(): number | undefined {
    return this.hi;
  }

  setHi(hi: number | undefined): void {
    if (hi === undefined) return;
    this.hi = hi;
    const { current } = this;
    if (current && (current.hi === undefined || !current.sights.some(isRanged))) current.hi = hi;
  }

  /** Orienting again after other shots resets the circle, so it starts a new set-up on the same station. */
  orient(orientation: Orientation): void {
    let setUp = this.current ?? this.open('', this.hi);
    if (setUp.sights.some((sight) => sight.target !== orientation.name)) {
      setUp = this.open(setUp.station, this.hi ?? setUp.hi, setUp.stored);
    }
    const { name, azimuth, hz } = orientation;
    setUp.backsight = withoutUndefined({
      name: name || undefined,
      azimuth: azimuth && normalAngle(azimuth),
      hz: hz && normalAngle(hz),
    });
  }

  /** For formats that name the station on every shot. */
  standOn(station: string): void {
    if (station !== '' && station !== this.current?.station) this.open(station, this.hi);
  }

  shoot(shot: Shot): void {
    const { slope, distance: level, zenith, hz } = shot;
    if ((slope ?? 0) < 0 || (level ?? 0) < 0 || (zenith ?? 0) < 0) throw new Damage(instrumentTexts.negative());
    if ((hz ?? zenith ?? shot.azimuth) === undefined && !slope && !level) cutShort();
    const setUp = this.current ?? this.open('', this.hi);
    this.ht = shot.ht ?? this.ht;
    const raised = (this.hi ?? setUp.hi ?? 0) - (setUp.hi ?? 0);
    if (raised !== 0)
      this.notes.state(
        instrumentTexts.hiChanged({ station: setUp.station, hi: fixed(this.hi ?? 0, 3) }),
        'warning',
        this.line,
      );
    const sight: Sight = {
      ...shot,
      target: shot.target || `${this.madeUpName()}'`,
      ht: targetHeightAfterRaising(this.ht, raised),
      hz: hz && normalAngle(hz),
      slope: slope || undefined,
      distance: slope ? undefined : level || undefined,
      source: this.source,
    };
    if (sight.dh !== undefined && zenith === undefined && isRanged(sight)) sight.dhFromAxis ??= true;
    else sight.dh = undefined;
    setUp.sights.push(withoutUndefined(sight));
  }

  /** The instrument's scale factor is reported, and never applied. */
  scaleFactor(field: string | undefined): void {
    const factor = numberIn(field) ?? 1;
    if (factor !== 1) this.notes.state(instrumentTexts.scaleFactor({ factor }), 'warning', this.line);
  }

  /** Coordinates that were typed in or uploaded. */
  keyed(name: string, place: Coordinates | undefined, code: string): void {
    this.located.push({ name, ...(place ?? cutShort()), code, role: 'detail', source: this.source, keyed: true });
  }

  /** Coordinates that the instrument worked out. Straight after a shot to that point, they are the shot's. */
  computed(name: string, place: Coordinates | undefined, code: string): void {
    const last = this.current?.sights.at(-1);
    const follows = last?.target === name && (last.source.line ?? 0) >= (this.current?.source.line ?? 0);
    if (place && follows && !last.stored && isRanged(last)) last.stored = place;
    else this.located.push({ name, ...(place ?? cutShort()), code, role: 'detail', source: this.source, keyed: false });
  }

  /** A station record that repeats a keyed position with another height shows that the crew corrected it. */
  private correctHeights(control: Map<string, ControlPoint & Coordinates>): void {
    for (const { station, stored, source } of this.setUps) {
      const known = control.get(station);
      const later = (source.line ?? 0) > (known?.source.line ?? 0);
      if (!known || !later || !stored?.height || distance(known, stored) > 0.001) continue;
      if (Math.abs((known.height ?? 0) - stored.height) < 0.001) continue;
      this.notes.warn(source.line ?? 0, instrumentTexts.restored({ name: station, line: known.source.line ?? 0 }));
      control.set(station, { ...known, height: stored.height, source });
    }
  }

  /** Beside observations, coordinates are control if they were keyed in, stood on or sighted. The rest are points. */
  finish(): Contents {
    const { setUps } = this;
    const observed = setUps.some((setUp) => setUp.sights.length > 0);
    const used = new Set(
      setUps.flatMap((setUp) => [setUp.station, setUp.backsight?.name, ...setUp.sights.map((sight) => sight.target)]),
    );
    const control = new Map<string, ControlPoint & Coordinates>();
    const points: SurveyPoint[] = [];
    for (const { keyed, role, ...point } of this.located) {
      if (!observed || point.name === '' || !(keyed || used.has(point.name))) {
        points.push({ ...point, role });
        continue;
      }
      const earlier = control.get(point.name);
      if (earlier && (distance(earlier, point) > 0.001 || earlier.height !== point.height)) {
        this.notes.warn(
          point.source.line ?? 0,
          instrumentTexts.restored({ name: point.name, line: earlier.source.line ?? 0 }),
        );
      }
      control.set(point.name, { ...point, fixed: true });
    }
    this.correctHeights(control);
    const kept = setUps.filter((setUp) => setUp.sights.length > 0 || setUp.stored);
    const { units } = this.notes;
    const notices = this.notes.all();
    return { setUps: kept, control: [...control.values()], points: pointList(points), units, notices };
  }
}
