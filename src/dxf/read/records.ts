import { dxfRead } from '../../messages/dxf-read.js';
import type { DxfRecord, Tag } from './drawing.js';
import { CODES, groupKind, handleText, holdsNumber } from './groups.js';
import { excerpt, type Pairs } from './pairs.js';
import { Structure } from './structure.js';

const NUMBER = /^\s*[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d{1,3})?\s*$/;
const DRAWN_SECTIONS = new Set(['TABLES', 'BLOCKS', 'ENTITIES']);

function openedBraces(value: string): string {
  const text = value.trim();
  return text.startsWith('{') ? text : '';
}

/** Sorts the groups of one record after another into handle, owner, tags and extended data. */
class RecordBuilder {
  private readonly shared: Map<string | number, Tag>[] = [];
  /** The last tag with each code. */
  private readonly latest: (Tag | undefined)[] = new Array(CODES).fill(undefined);
  /** The first `count` are those of the record. */
  private readonly tags: Tag[] = [];
  private count: number = 0;
  private record: DxfRecord | undefined;
  /** The group 102 that is open, such as `{ACAD_REACTORS`. */
  private braces: string = '';
  private subclasses: number = 0;

  constructor(private readonly take: (record: DxfRecord) => void) {}

  start(type: string, place: number): void {
    this.finish();
    this.record = { type, place, handle: undefined, owner: undefined, tags: this.tags };
    this.braces = '';
    this.subclasses = 0;
  }

  finish(): void {
    if (!this.record) return;
    // An array that has grown keeps spare room; its slice does not.
    this.record.tags = this.tags.slice(0, this.count);
    this.count = 0;
    this.take(this.record);
  }

  /** False before the first record. */
  add(code: number, value: string | number): boolean {
    const { record } = this;
    if (!record) return false;
    if (code === 100) this.subclasses++;
    if (code === 1001) record.xdata ??= [];
    if (code === 100 || code === 102) this.braces = openedBraces(String(value));
    if (code === 360 && this.braces === '{ACAD_XDICTIONARY') record.extension = handleText(value);
    if (this.braces || code === 102) return true;
    if (code === (record.type === 'DIMSTYLE' ? 105 : 5) && record.type !== 'SECTION') {
      record.handle ??= handleText(value);
    } else if (code === 330 && this.subclasses === 0) record.owner ??= handleText(value);
    else if (code >= 1000 && record.xdata) record.xdata.push(this.tag(code, value));
    else this.tags[this.count++] = this.tag(code, value);
    return true;
  }

  /** Neighbours often have the same height, size or extended data, and then share its tag. */
  private tag(code: number, value: string | number): Tag {
    let tag = this.latest[code];
    if (tag?.value !== value) {
      tag = this.newTag(code, value);
      this.latest[code] = tag;
    }
    return tag;
  }

  /** Markers, names, flags and zeros repeat throughout a drawing. One tag for each halves the memory. */
  private newTag(code: number, value: string | number): Tag {
    const repeats = code === 100 || (code >= 6 && code <= 8) || (code >= 60 && code < 80) || value === 0;
    if (!repeats) return { code, value };
    this.shared[code] ??= new Map();
    let tag = this.shared[code].get(value);
    if (!tag) {
      tag = { code, value };
      this.shared[code].set(value, tag);
    }
    return tag;
  }
}

function asStored(code: number, value: number): number {
  return groupKind(code) === 'real' ? value : Math.trunc(value);
}

function valueIn(pairs: Pairs, section: string): string | number {
  const { code, value } = pairs;
  if (typeof value === 'number') return asStored(code, value);
  if (!holdsNumber(code)) return pairs.decoder.decode(value);
  const number = NUMBER.test(value) ? Number(value) : Number.NaN;
  if (Number.isFinite(number)) return asStored(code, number);
  if (DRAWN_SECTIONS.has(section)) {
    throw pairs.error(dxfRead.dxfBadNumber({ code, text: excerpt(value) }), pairs.place + (pairs.binary ? 0 : 1));
  }
  // Programs write infinite extents into the header and into layouts, where they draw nothing.
  return value.trim();
}

/** Makes a function that gives a record's type in one spelling, and as one string for all records of the type. */
function typeSpeller(): (written: string) => string {
  const types = new Map<string, string>();
  return (written) => {
    let type = types.get(written);
    if (type === undefined) {
      // DOS programs end a file with Ctrl-Z.
      type = /^\s*EOF\W*$/.test(written) ? 'EOF' : written.trim().toUpperCase();
      types.set(written, type);
    }
    return type;
  };
}

/** Gives `take` every record of the file in order, the SECTION, TABLE and BLOCK records and their ends included. */
export function readRecords(pairs: Pairs, take: (record: DxfRecord) => void): void {
  const structure = new Structure(pairs);
  const builder = new RecordBuilder(take);
  const typeOf = typeSpeller();
  for (pairs.next(); ; pairs.next()) {
    if (pairs.code === 0) {
      const type = typeOf(String(pairs.value));
      structure.record(type);
      if (type === 'EOF') break;
      builder.start(type, pairs.place);
    } else if (pairs.code !== 999) {
      if (pairs.code === 2) structure.name(String(pairs.value));
      if (!builder.add(pairs.code, valueIn(pairs, structure.section))) throw pairs.error(dxfRead.notDxf());
    }
  }
  builder.finish();
}
