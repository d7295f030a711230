export type Group = readonly [code: number, value: string | number];

/** Each template as it was first read, with `$` for the values that are put in. */
const forms = new WeakMap<TemplateStringsArray, Group[]>();

function groupOf(text: string): Group {
  const [code, value = ''] = text.trim().split(' ');
  return [Number(code), value];
}

/**
 * Groups written as `code value` between commas, as in groups`2 ${name}, 70 0`.
 * A value that is put in stands whole, whatever commas or spaces it holds.
 */
export function groups(parts: TemplateStringsArray, ...values: (string | number)[]): Group[] {
  const form = forms.get(parts) ?? parts.join('$').split(',').map(groupOf);
  forms.set(parts, form);
  let next = 0;
  return form.map((group) => (group[1] === '$' ? [group[0], values[next++]] : group));
}
