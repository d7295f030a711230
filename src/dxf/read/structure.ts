import { dxfRead } from '../../messages/dxf-read.js';
import { excerpt, type Pairs } from './pairs.js';

interface Opened {
  type: string;
  /** The record that closes it. */
  end: string;
  place: number;
  /** The only type of record that it may hold. */
  holds?: string;
}

const CLOSERS = new Set(['ENDSEC', 'ENDTAB', 'ENDBLK', 'EOF', 'SECTION']);

/**
 * Checks that every section, table, block and sequence is closed, and that each record stands where it may.
 * Such a fault would otherwise be read as a shorter drawing, and dxf-parser hangs on an open POLYLINE.
 */
export class Structure {
  section: string = '';
  private readonly open: Opened[] = [];
  /** The names that have been found fit for a type. */
  private readonly types: Set<string> = new Set();
  private last: { type: string; place: number } = { type: '', place: 0 };

  constructor(private readonly pairs: Pairs) {}

  /** Takes the group 2 of the record being read. */
  name(name: string): void {
    if (this.last.type === 'SECTION' && !this.section) this.section = name.trim().toUpperCase();
    if (this.last.type === 'TABLE' && this.section === 'TABLES') this.open[1].holds ??= name.trim().toUpperCase();
  }

  /** Takes the start of the next record. */
  record(type: string): void {
    const { pairs, last } = this;
    const top = this.open.at(-1);
    if (last.type === 'SECTION' && !this.section)
      throw pairs.error(dxfRead.dxfUnnamed({ type: last.type }), last.place);
    if (!top) this.outside(type);
    else if (type === top.end) this.open.pop();
    else if (top.end === 'SEQEND' ? type !== top.holds : CLOSERS.has(type) || (type === 'BLOCK' && top.type === type)) {
      throw pairs.error(dxfRead.dxfUnclosed({ type: top.type, end: top.end, found: excerpt(type) }), top.place);
    } else if (top.holds ? type !== top.holds : !this.inside(type, top)) throw this.misplaced(type);
    this.last = { type, place: pairs.place };
  }

  private misplaced(type: string): Error {
    return this.pairs.error(dxfRead.dxfMisplaced({ type: excerpt(type) }));
  }

  private outside(type: string): void {
    this.section = '';
    if (type === 'SECTION') this.open.push({ type, end: 'ENDSEC', place: this.pairs.place });
    else if (!this.last.type) throw this.pairs.error(dxfRead.notDxf());
    else if (type !== 'EOF') throw this.misplaced(type);
  }

  /** Opens what the record begins, and says whether it may stand here. */
  private inside(type: string, top: Opened): boolean {
    const { section, open, last } = this;
    const { place } = this.pairs;
    if (!this.types.has(type)) {
      if (!/^[A-Z_$\d*][^\r\n]*$/.test(type) || /^[\d.]+$/.test(type)) return false;
      this.types.add(type);
    }
    if (top.type === 'SECTION' && (section === 'TABLES' || section === 'BLOCKS')) {
      open.push({ type, end: section === 'TABLES' ? 'ENDTAB' : 'ENDBLK', place });
      return `${type}S` === section;
    }
    if (section !== 'ENTITIES' && section !== 'BLOCKS') return section !== 'HEADER';
    if (type === 'POLYLINE') open.push({ type, end: 'SEQEND', place, holds: 'VERTEX' });
    if (type !== 'ATTRIB') return type !== 'VERTEX' && type !== 'BLOCK';
    open.push({ ...last, end: 'SEQEND', holds: 'ATTRIB' });
    return last.type === 'INSERT';
  }
}
