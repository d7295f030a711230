import Parser from 'dxf-parser';
import { dxfRead } from '../../messages/dxf-read.js';
import type { DxfRecord, Tag } from './drawing.js';
import { groupKind, handleText } from './groups.js';
import { excerpt, type Pairs } from './pairs.js';
import { Structure } from './structure.js';

// The package's types describe its default export as a module.
const DxfParser = Parser as unknown as typeof Parser.default;
type Handler = Parameters<InstanceType<typeof DxfParser>['registerEntityHandler']>[0];

interface Scanner {
  next(): Tag;
}

/** dxf-parser splits all that it is given into lines at once, so it is given this many at a time. */
const BATCH_LINES = 8192;
/** Comments are dropped, so their code is free to mark a pair that dxf-parser would trim, refuse or misread. */
const SET_ASIDE = 999;
const NUMBER = /^\s*[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d{1,3})?\s*$/;
const INTEGER = /^\s*[-+]?\d{1,20}\s*$/;
const DRAWN_SECTIONS = new Set(['TABLES', 'BLOCKS', 'ENTITIES']);

/** Feeds checked pairs to dxf-parser, and collects every tag of each record: its own handlers drop too much. */
class RecordParser {
  private readonly parser = new DxfParser();
  private readonly handled = new Set<string>();
  private readonly shared = new Map<number, Map<string | number, Tag>>();
  private lines: (string | number)[] = [];
  private starts: { type: string; place: number }[] = [];
  private setAside: Tag[] = [];

  constructor(private readonly take: (record: DxfRecord) => void) {}

  start(type: string, place: number): void {
    if (this.lines.length > BATCH_LINES) this.flush();
    // dxf-parser would take this for the end of the batch.
    const name = type === 'ENDSEC' ? 'SEQEND' : type;
    if (!this.handled.has(name)) this.handle(name);
    this.starts.push({ type, place });
    this.lines.push(0, name);
  }

  add(code: number, value: string): void {
    this.lines.push(code, value);
  }

  addAsItIs(code: number, value: string | number): void {
    this.setAside.push({ code, value });
    this.lines.push(SET_ASIDE, '');
  }

  flush(): void {
    this.starts.reverse();
    this.setAside.reverse();
    this.parser.parseSync(`0\nSECTION\n2\nENTITIES\n${this.lines.join('\n')}\n0\nENDSEC\n0\nEOF`);
    this.lines = [];
  }

  private handle(type: string): void {
    const read = (scanner: Scanner): object => {
      this.take(this.read(scanner));
      return {};
    };
    class AllTags {
      ForEntityName = type;
      parseEntity = read;
    }
    this.parser.registerEntityHandler(AllTags as unknown as Handler);
    this.handled.add(type);
  }

  /** Markers, names, flags and zeros repeat in every entity. One tag for each halves the memory. */
  private tag(code: number, value: string | number): Tag {
    const repeats = code === 100 || (code >= 6 && code <= 8) || (code >= 60 && code < 80) || value === 0;
    if (!repeats) return { code, value };
    const known = this.shared.get(code) ?? new Map<string | number, Tag>();
    const tag = known.get(value) ?? { code, value };
    if (!known.has(value)) this.shared.set(code, known.set(value, tag));
    return tag;
  }

  private read(scanner: Scanner): DxfRecord {
    const { type, place } = this.starts.pop() as { type: string; place: number };
    const record: DxfRecord = { type, place, handle: undefined, owner: undefined, tags: [] };
    let braces = '';
    let subclasses = 0;
    for (let group = scanner.next(); group.code !== 0; group = scanner.next()) {
      const { code, value } = group.code === SET_ASIDE ? (this.setAside.pop() as Tag) : group;
      if (code === 100) subclasses++;
      if (code === 1001) record.xdata ??= [];
      if (code === 100 || code === 102) braces = /^\s*\{/.test(String(value)) ? String(value).trim() : '';
      if (braces === '{ACAD_XDICTIONARY' && code === 360) record.extension = handleText(value);
      if (braces || code === 102) continue;
      if (code === (type === 'DIMSTYLE' ? 105 : 5) && type !== 'SECTION') record.handle ??= handleText(value);
      else if (code === 330 && subclasses === 0) record.owner ??= handleText(value);
      else (code >= 1000 && record.xdata ? record.xdata : record.tags).push(this.tag(code, value));
    }
    // An array that has grown keeps spare room; its copy does not.
    record.tags = record.tags.slice();
    return record;
  }
}

function addPair(pairs: Pairs, parser: RecordParser, section: string): void {
  const { code, value } = pairs;
  const kind = groupKind(code);
  if (kind === 'text' || kind === 'bytes' || kind === 'unassigned') {
    const text = pairs.decoder.decode(value);
    if (kind === 'unassigned' || /^\s|\s$|[\r\n]/.test(text)) parser.addAsItIs(code, text);
    else parser.add(code, text);
  } else if (kind === 'real' ? NUMBER.test(value) && Number.isFinite(+value) : kind !== 'flag' && INTEGER.test(value)) {
    parser.add(code, value);
  } else if (NUMBER.test(value) && Number.isFinite(+value)) parser.addAsItIs(code, Math.trunc(+value));
  else if (DRAWN_SECTIONS.has(section)) {
    throw pairs.error(dxfRead.dxfBadNumber({ code, text: excerpt(value) }), pairs.place + (pairs.binary ? 0 : 1));
  } else {
    // Programs write infinite extents into the header and into layouts, where they draw nothing.
    parser.addAsItIs(code, value.trim());
  }
}

/** Gives `take` every record of the file in order, the SECTION, TABLE and BLOCK records and their ends included. */
export function readRecords(pairs: Pairs, take: (record: DxfRecord) => void): void {
  const structure = new Structure(pairs);
  const parser = new RecordParser(take);
  let started = false;
  for (pairs.next(); ; pairs.next()) {
    if (pairs.code === 0) {
      // DOS programs end a file with Ctrl-Z.
      const type = /^\s*EOF\W*$/.test(pairs.value) ? 'EOF' : pairs.value.trim().toUpperCase();
      structure.record(type);
      if (type === 'EOF') break;
      parser.start(type, pairs.place);
      started = true;
    } else if (pairs.code !== 999) {
      if (!started) throw pairs.error(dxfRead.notDxf());
      if (pairs.code === 2) structure.name(pairs.value.trim().toUpperCase());
      addPair(pairs, parser, structure.section);
    }
  }
  parser.flush();
}
