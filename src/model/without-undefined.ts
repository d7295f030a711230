/** The same record with what is undefined left out, so that spreading it overwrites nothing. */
export function withoutUndefined<Value extends object>(record: Value): Value {
  const kept: Partial<Value> = {};
  for (const key in record) if (record[key] !== undefined) kept[key] = record[key];
  return kept as Value;
}
