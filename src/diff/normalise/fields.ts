import { createHash } from 'node:crypto';
import type { DxfRecord, Tag } from '../../dxf/read/drawing.js';
import { paragraphText, unescaped } from '../../dxf/read/escapes.js';
import { groupKind, groupValue, nameOf, numberOf, numbersOf, type Point3, pointsOf } from '../../dxf/read/groups.js';
import type { Path } from '../../dxf/read/paths.js';
import type { Box } from '../../model/scene.js';
import { includeBox } from '../boxes.js';
import type { Fact, Item, Numbers, Points } from '../item.js';
import type { Context } from './context.js';

export function digest(text: string): string {
  return `sha1 ${createHash('sha1').update(text).digest('hex').slice(0, 16)}`;
}

const within = (code: number, low: number, high: number): boolean => code >= low && code <= high;
const isPoint = (code: number): boolean =>
  within(code, 10, 18) || within(code, 110, 112) || within(code, 210, 213) || within(code, 1010, 1013);
const isPointer = (code: number): boolean =>
  within(code, 340, 349) || within(code, 390, 399) || within(code, 480, 481) || code === 1005;
/** Markers, and handles that say who owns or watches what. */
const isBookkeeping = (code: number): boolean =>
  within(code, 100, 105) || within(code, 320, 339) || within(code, 350, 369);

/** Reads the groups of one record into an item's properties, and knows which it has read. */
export class Fields {
  /** The codes among the tags that have not been read yet, each once. */
  private readonly waiting: number[] = [];

  constructor(
    readonly context: Context,
    readonly item: Item,
    readonly record: DxfRecord,
    readonly tags: Tag[],
    /** Leads the name of every property, for a part of an entity such as an attribute. */
    private readonly prefix: string = '',
  ) {
    for (const { code } of tags) if (!isBookkeeping(code) && !this.waiting.includes(code)) this.waiting.push(code);
  }

  private markRead(code: number): void {
    const { waiting } = this;
    for (let at = 0; at < waiting.length; at++) {
      if (waiting[at] !== code) continue;
      waiting[at] = waiting[waiting.length - 1];
      waiting.pop();
      return;
    }
  }

  /** Marks groups as dealt with: they draw nothing, or have been read some other way. */
  skip(...codes: number[]): void {
    for (const code of codes) this.markRead(code);
  }

  skipPoints(...codes: number[]): void {
    for (const code of codes) for (let axis = 0; axis < 3; axis++) this.markRead(code + 10 * axis);
  }

  number(code: number, usual: number = 0): number {
    this.markRead(code);
    return numberOf(this.tags, code, usual);
  }

  name(code: number, usual: string = ''): string {
    this.markRead(code);
    return nameOf(this.tags, code, usual);
  }

  point(code: number): Point3 {
    return [this.number(code), this.number(code + 10), this.number(code + 20)];
  }

  has(code: number): boolean {
    return groupValue(this.tags, code) !== undefined;
  }

  private key(name: string): string {
    return this.prefix && name !== 'text' ? `${this.prefix} ${name}` : this.prefix || name;
  }

  fact(name: string, value: Fact, usual?: Fact): void {
    if (value !== usual) this.item.facts[this.key(name)] = value;
  }

  flag(name: string, set: boolean | number): void {
    if (set) this.fact(name, 'yes');
  }

  /** A whole number that is always shown. */
  setting(name: string, code: number, usual: number = 0): void {
    this.fact(name, this.number(code, usual));
  }

  text(value: string): void {
    this.fact('text', this.context.masked(value));
  }

  numbers(kind: Numbers['kind'], name: string, values: number[], usual: number = 0, reach?: number): void {
    if (values.some((value) => value !== usual)) this.item.measures[this.key(name)] = { kind, values, usual, reach };
  }

  /** `numbers` for one. Most have their usual value, and need no list. */
  quantity(kind: Numbers['kind'], name: string, value: number, usual: number = 0, reach?: number): void {
    if (value !== usual) this.numbers(kind, name, [value], usual, reach);
  }

  length(name: string, code: number, usual: number = 0): void {
    this.quantity('lengths', name, this.number(code, usual), usual);
  }

  angle(name: string, code: number, reach?: number): void {
    this.quantity('angles', name, this.number(code), 0, reach);
  }

  ratio(name: string, code: number, usual: number = 1, reach?: number): void {
    this.quantity('ratios', name, this.number(code, usual), usual, reach);
  }

  list(kind: Numbers['kind'], name: string, code: number, usual: number = 0): void {
    this.markRead(code);
    this.numbers(kind, name, numbersOf(this.tags, code), usual);
  }

  places(name: string, points: Point3[], manner?: Pick<Points, 'loose' | 'derived'>): void {
    const xyz = points.length === 1 ? points[0] : points.flat();
    if (xyz.length > 0)
      this.item.measures[this.key(name)] = manner ? { kind: 'points', xyz, ...manner } : { kind: 'points', xyz };
  }

  /** Every point with this code, as it is written. */
  points(name: string, code: number): void {
    this.skipPoints(code);
    this.places(name, pointsOf(this.tags, code));
  }

  /** Every vector with this code. Its length counts, as a distance. */
  vectors(name: string, code: number): void {
    this.skipPoints(code);
    const vectors = pointsOf(this.tags, code);
    if (vectors.some((vector) => vector.some(Boolean))) this.places(name, vectors, { loose: true });
  }

  /** Every vector with this code, where a small turn of it moves things far. */
  directions(name: string, code: number): void {
    this.skipPoints(code);
    this.numbers('ratios', name, pointsOf(this.tags, code).flat());
  }

  outline(name: string, path: Path, reversible: boolean): void {
    this.item.measures[this.key(name)] = { kind: 'outline', path, reversible };
  }

  covers(box: Box): void {
    const { item } = this;
    item.cover = item.cover ? includeBox(item.cover, box) : { ...box };
  }

  unread(): Tag[] {
    return this.tags.filter(({ code }) => this.waiting.includes(code));
  }

  /** Adds every group that has not been read, by its code. A missing number is a zero. */
  rest(): void {
    if (this.waiting.length === 0) return;
    for (const code of this.waiting.toSorted((a, b) => a - b)) {
      // The y and z of a point are read with its x.
      if (this.waiting.includes(code)) this.unknown(code, `group ${code}`);
    }
  }

  private unknown(code: number, name: string): void {
    const kind = groupKind(code);
    if (isPoint(code)) this.vectors(name, code);
    else if (kind === 'real') this.list(within(code, 50, 58) ? 'angles' : 'lengths', name, code);
    else {
      const values = this.tags.filter((tag) => tag.code === code).map(({ value }) => this.spelt(code, value));
      if (kind === 'bytes') this.fact(name, digest(values.join('').toUpperCase()));
      else if (values.some(Boolean)) this.fact(name, values.length === 1 ? values[0] : values.join(' | '));
    }
  }

  private spelt(code: number, value: Tag['value']): Fact {
    if (typeof value === 'number' || groupKind(code) === 'bytes') return value;
    if (isPointer(code)) return this.context.pointee(value);
    if (code === 1003) return unescaped(value).toUpperCase();
    return this.context.masked(code >= 1000 ? unescaped(value) : paragraphText(value));
  }
}
