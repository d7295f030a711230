import { type Document, isMap, isScalar, type Node, Pair, Scalar, YAMLMap } from 'yaml';

// The messages and the manual call a key `surface.exclude`, so a file may spell it that way too.

/** The steps of a key such as `surface.exclude`. Any other key has one. */
export function stepsOf(key: string): string[] {
  return /^[a-z]\w*(\.[^.\s]+)+$/.test(key) ? key.split('.') : [key];
}

/** A key that was given twice, and where in the text. */
interface Twice {
  key: string;
  offsets: number[];
}

const isEmpty = (node: unknown): boolean => node === null || (isScalar(node) && node.value === null);

function put(group: YAMLMap, [step, ...rest]: string[], dotted: Pair<Scalar>): Twice | undefined {
  const key = Object.assign(new Scalar(step), { range: dotted.key.range });
  let pair = group.items.find((each) => isScalar(each.key) && each.key.value === step);
  if (!pair) {
    pair = new Pair(key, null);
    group.items.push(pair);
  }
  if (isEmpty(pair.value)) {
    pair.key = key;
    pair.value = rest.length > 0 ? new YAMLMap() : dotted.value;
    if (rest.length === 0) return undefined;
  }
  if (rest.length > 0 && isMap(pair.value)) return put(pair.value, rest, dotted);
  return { key: step, offsets: [pair.key as Node, key].map(({ range }) => range?.[0] ?? 0) };
}

/** Moves each outermost key with dots into its group, where it keeps its own line. */
export function nestDottedKeys({ contents }: Document): Twice | undefined {
  if (!isMap(contents)) return undefined;
  const steps = ({ key }: Pair): string[] => (isScalar(key) ? stepsOf(String(key.value)) : []);
  const dotted = contents.items.filter((pair) => steps(pair).length > 1);
  contents.items = contents.items.filter((pair) => !dotted.includes(pair));
  for (const pair of dotted) {
    const twice = put(contents, steps(pair), pair as Pair<Scalar>);
    if (twice) return twice;
  }
  return undefined;
}
