/** Entries of a list that are made text at a time. */
const BATCH = 1000;

const indented = (value: unknown): string => JSON.stringify(value, null, 2);

/**
 * `JSON.stringify(result, null, 2)` and a line end, with the result's own long lists in pieces. One string holds 512 MB
 * at most, which is less than a million changes of a diff.
 */
export function* jsonPieces(result: unknown): Generator<string> {
  const isLong = (value: unknown): value is unknown[] => Array.isArray(value) && value.length > BATCH;
  const entries = result?.constructor === Object ? Object.entries(result) : [];
  if (!entries.some(([, value]) => isLong(value))) return yield `${indented(result)}\n`;
  let lead = '{';
  for (const [key, value] of entries) {
    if (value === undefined) continue;
    if (isLong(value)) {
      yield `${lead}\n  ${JSON.stringify(key)}: `;
      // A list inside a list has the indent that is wanted.
      for (let at = 0; at < value.length; at += BATCH)
        yield (at === 0 ? '[' : ',') +
          indented([value.slice(at, at + BATCH)]).slice('[\n  ['.length, -'\n  ]\n]'.length);
      yield '\n  ]';
    } else yield lead + indented({ [key]: value }).slice('{'.length, -'\n}'.length);
    lead = ',';
  }
  yield '\n}\n';
}
