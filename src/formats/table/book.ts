import { fixed } from '../../geometry/number-text.js';
import { formatNames } from '../../messages/formats.js';
import { rowReasons, tableTexts } from '../../messages/tables.js';
import type { SetUp, Sight } from '../../model/field-book.js';
import { withFields } from '../../model/with-fields.js';
import { withoutUndefined } from '../../model/without-undefined.js';
import type { Contents } from '../format.js';
import { findNoHeights } from '../no-height.js';
import { isMeasured, targetHeightAfterRaising } from '../sights.js';
import { doubtPlainDistance, settleVerticalZero, sightOf } from './book-sight.js';
import type { Cells } from './cells.js';
import type { Field } from './column-names.js';
import { settleAxes } from './coordinates.js';
import type { Row } from './table.js';

const DITTO = /^(?:["〃″”]|''|同上)$/;
const DITTO_FIELDS: readonly Field[] = ['station', 'setup', 'backsight', 'hi', 'ht'];

/** Gathers the rows of a polar or coordinate book into set-ups. An empty cell repeats the one above it. */
class Book {
  readonly setUps: SetUp[] = [];
  private label = '';
  private backsight = '';
  private hi?: number;
  private ht?: number;

  constructor(private readonly cells: Cells) {}

  add(typed: Row): void {
    const { cells } = this;
    const dittos = DITTO_FIELDS.filter((field) => DITTO.test(cells.raw(typed, field)));
    const row = dittos.length > 0 ? { ...typed, cells: [...typed.cells] } : typed;
    for (const field of dittos) row.cells[cells.layout.columns[field]?.index ?? 0] = '';
    const sight = sightOf(cells, row);
    const setUp = this.setUpOf(row, sight);
    const isStationRow = sight.target === setUp.station || (sight.target === '' && cells.has(row, 'station'));
    if (isStationRow && !isMeasured(sight)) {
      if (sight.stored) setUp.stored = sight.stored;
      this.ht = sight.ht ?? this.ht;
    } else if (isMeasured(sight) || sight.stored) {
      setUp.sights.push(this.completed(sight, row, setUp));
    } else {
      cells.notes.lose(row.line, rowReasons.noObservation(), tableTexts.nothingObserved);
    }
  }

  private setUpOf(row: Row, sight: Sight): SetUp {
    const { cells } = this;
    let setUp = this.setUps.at(-1);
    const station = cells.text(row, 'station') || setUp?.station || cells.fail(row, 'station', tableTexts.noStation());
    const [label, backsight, hi] = [cells.text(row, 'setup'), cells.text(row, 'backsight'), cells.length(row, 'hi')];
    const moved = station !== setUp?.station || (label !== '' && label !== this.label);
    const hiChanged = !moved && hi !== undefined && this.hi !== undefined && hi !== this.hi;
    const reoriented =
      cells.layout.kind === 'coordinates'
        ? backsight !== '' && this.backsight !== '' && backsight !== this.backsight
        : hiChanged && sight.target === setUp?.sights[0]?.target;
    if (!setUp || moved || reoriented) {
      setUp = { station, sights: [], source: cells.source(row) };
      this.setUps.push(setUp);
      [this.label, this.backsight, this.hi, this.ht] = [label, '', undefined, undefined];
    }
    if (hiChanged && cells.layout.kind === 'polar') {
      const text = reoriented ? tableTexts.hiStartsSetUp : tableTexts.hiChanges;
      cells.notes.warn(row.line, text({ station, hi: fixed(hi, 3) }));
    }
    this.backsight = backsight || this.backsight;
    this.hi = hi ?? this.hi;
    if (hi !== undefined) setUp.hi ??= hi;
    if (this.backsight) setUp.backsight ??= { name: this.backsight };
    return setUp;
  }

  private completed(sight: Sight, row: Row, setUp: SetUp): Sight {
    const { cells } = this;
    if (sight.target === '') cells.fail(row, 'target', tableTexts.noTarget());
    if (sight.angle !== undefined && !this.backsight) cells.fail(row, 'backsight', tableTexts.angleWithoutBacksight());
    const needsHt = sight.zenith !== undefined && (sight.slope ?? sight.distance) !== undefined;
    if (sight.ht === undefined && needsHt && cells.layout.columns.ht) {
      if (this.ht !== undefined) cells.notes.gather(row.line, tableTexts.htRepeated);
      else if (setUp.hi !== undefined) cells.notes.gather(row.line, tableTexts.htMissing, 'warning');
    }
    this.ht = sight.ht ?? this.ht;
    const ht = needsHt ? targetHeightAfterRaising(this.ht, (this.hi ?? 0) - (setUp.hi ?? 0)) : sight.ht;
    return withoutUndefined(withFields(sight, { ht, backsight: this.backsight || undefined }));
  }
}

/** 水平角 is the circle reading in most books. Beside a backsight that is never sighted, it is the angle from it. */
function settleTurnedAngles(cells: Cells, setUps: readonly SetUp[]): void {
  const { turned, hz, angle } = cells.layout.columns;
  if (!turned || hz || angle) return;
  for (const { sights } of setUps) {
    const read = new Set(sights.filter((sight) => sight.hz !== undefined).map((sight) => sight.target));
    for (const sight of sights) {
      if (sight.hz === undefined || !sight.backsight || read.has(sight.backsight)) continue;
      sight.angle = sight.hz;
      delete sight.hz;
      cells.notes.state(tableTexts.turnedFromBacksight({ column: turned.title }));
    }
  }
}

export function readBook(cells: Cells, rows: Iterable<Row>): Contents {
  const book = new Book(cells);
  for (const row of rows) book.add(row);
  const empty = book.setUps.filter((setUp) => setUp.sights.length === 0 && !setUp.stored);
  for (const { source } of empty) cells.notes.gather(source.line ?? 0, tableTexts.nothingObserved, 'warning');
  const setUps = book.setUps.filter((setUp) => setUp.sights.length > 0 || setUp.stored);
  const sights = setUps.flatMap((setUp) => setUp.sights);
  settleVerticalZero(cells, sights);
  doubtPlainDistance(cells, sights);
  settleTurnedAngles(cells, setUps);
  const heights = sights.map(({ stored }) => stored?.height ?? Number.NaN);
  for (const at of findNoHeights(heights, (index) => sights[index].source.line ?? 0, cells.notes))
    delete sights[at].stored?.height;
  settleAxes(
    cells,
    [...setUps, ...sights].flatMap(({ stored }) => stored ?? []),
  );
  const label = cells.layout.kind === 'polar' ? formatNames.polarBook() : formatNames.coordinateBook();
  return { setUps, format: { id: 'table', label } };
}
