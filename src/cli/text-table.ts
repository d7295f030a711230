import widthOf from './text-width.js';

/** Lines of right-aligned columns. Those from `firstText` on hold words, and are aligned left. */
export function textTable(
  rows: readonly (readonly string[])[],
  firstText: number = Number.POSITIVE_INFINITY,
): string[] {
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, widthOf(row[column])), 0));
  const padded = (cell: string, column: number): string => {
    const gap = ' '.repeat(widths[column] - widthOf(cell));
    return column < firstText ? gap + cell : cell + gap;
  };
  return rows.map((row) => row.map(padded).join('   ').trimEnd());
}
