import type { Drawing } from '../../dxf/read/drawing.js';
import type { Path } from '../../dxf/read/paths.js';
import { fixed } from '../../geometry/number-text.js';
import { boxesMeet } from '../boxes.js';
import { boxOf, byText, type Contents, type Item, type Measure, type Outline } from '../item.js';
import { asRing } from '../match/outlines.js';
import { normalDrawing } from '../normalise/drawing.js';
import { digest } from '../normalise/fields.js';
import { DEFAULT_TOLERANCE, type DiffOptions } from '../options.js';

const FINE_DECIMALS = 5;

function numberText(value: number, decimals: number): string {
  // Rounding twice keeps a value that lies on a half, as 0.00005 does, from going either way with its last bit.
  const steady = Math.abs(value) < 1e9 ? Math.round(value * 10 ** (decimals + 2)) / 10 ** (decimals + 2) : value;
  return String(Number(fixed(steady, decimals)));
}

function quoted(text: string | number): string {
  return /^[^\s"=\p{Cc}]+$/u.test(String(text)) ? String(text) : JSON.stringify(text);
}

function pointTexts(xyz: number[], decimals: number): string[] {
  return Array.from({ length: xyz.length / 3 }, (_, at) =>
    xyz
      .slice(3 * at, 3 * at + 3)
      .map((value) => numberText(value, decimals))
      .join(',')
      .replace(/,0$/, ''),
  );
}

/** Each vertex, with the arc and the widths of the piece that leaves it, walking forwards or backwards. */
function walk({ xyz, closed, bulges, widths }: Path, backwards: boolean, decimals: number): string[] {
  const points = pointTexts(xyz, decimals);
  const steps = points.map((point, at) => {
    const piece = backwards ? (at + points.length - 1) % points.length : at;
    if (!closed && piece === points.length - 1) return point;
    const bulge = numberText((bulges?.[piece] ?? 0) * (backwards ? -1 : 1), FINE_DECIMALS);
    const ends = widths?.slice(2 * piece, 2 * piece + 2).map((width) => numberText(width, decimals));
    return `${point}${bulge === '0' ? '' : ` bulge=${bulge}`}${ends ? ` width=${backwards ? ends.reverse() : ends}` : ''}`;
  });
  return backwards ? steps.reverse() : steps;
}

/** Of the ways to write a line that draw the same, the one that sorts first. */
function outlineTexts({ path, reversible }: Outline, decimals: number): string[] {
  const ring = asRing(path, 10 ** -decimals);
  const ways = (reversible ? [false, true] : [false]).map((backwards) => {
    const steps = walk(ring, backwards, decimals);
    const start = ring.closed ? steps.reduce((least, step, at) => (step < steps[least] ? at : least), 0) : 0;
    return steps.slice(start).concat(steps.slice(0, start), ring.closed ? ['close'] : []);
  });
  return ways.sort((a, b) => byText(a.join('\n'), b.join('\n')))[0];
}

/** Empty where the measure has its usual value, or follows from others. */
function measureTexts(measure: Measure, decimals: number): string[] {
  if (measure.optional) return [];
  if (measure.kind === 'outline') return outlineTexts(measure, decimals);
  if (measure.kind === 'points') return measure.derived ? [] : pointTexts(measure.xyz, decimals);
  const places = measure.kind === 'lengths' ? decimals : FINE_DECIMALS;
  const values = measure.values.map((value) =>
    measure.kind === 'angles'
      ? numberText(((value % 360) + 360) % 360, places).replace(/^360$/, '0')
      : numberText(value, places),
  );
  return values.every((value) => Number(value) === measure.usual) ? [] : [values.join(',')];
}

/** Writes items, and keeps the anonymous blocks that they show. Those are named by a digest of their contents. */
class Writer {
  readonly anonymous: Map<string, string[]> = new Map();
  private readonly names: Map<Contents, string> = new Map();

  constructor(private readonly decimals: number) {}

  /** One line, led by the place so that an edited entity keeps its rank. Long lists follow, a point to a line. */
  entry(lead: string, item: Item): string {
    const { layer: _, block, ...facts } = item.facts;
    const words = [lead];
    const lines: string[] = [];
    for (const [name, measure] of Object.entries(item.measures)) {
      const texts = measureTexts(measure, this.decimals);
      if (texts.length > 0) words.push(`${quoted(name)}=${texts.length > 2 ? `${texts[0]} …` : texts.join(' ')}`);
      if (texts.length > 2) for (const text of texts) lines.push(text);
    }
    if (block !== undefined) words.push(`block=${item.contents ? this.nameOf(item.contents) : quoted(block)}`);
    for (const [name, value] of Object.entries(facts)) if (value !== '') words.push(`${quoted(name)}=${quoted(value)}`);
    return [words.join(' '), ...lines].join('\n    ');
  }

  entries(items: Item[]): string[] {
    const lead = ({ layer, family }: Item): string => `  ${quoted(layer)} ${family.toUpperCase()}`;
    return items.map((item) => this.entry(lead(item), item)).sort(byText);
  }

  contents({ base, items }: Contents): string[] {
    return [`  base=${pointTexts(base, this.decimals)}`, ...this.entries(items)];
  }

  private nameOf(contents: Contents): string {
    let name = this.names.get(contents);
    if (!name) {
      const lines = this.contents(contents);
      name = `*${digest(lines.join('\n')).slice(-8)}`;
      this.names.set(contents, name);
      this.anonymous.set(name, lines);
    }
    return name;
  }
}

/**
 * A drawing as sorted lines of text that hold what it draws and nothing else, for a diff by lines. Names are in
 * capitals, and lengths are rounded to the first decimal of the tolerance.
 */
export function drawingText(drawing: Drawing, options: DiffOptions = {}): string {
  const { tolerance = DEFAULT_TOLERANCE, window } = options;
  const writer = new Writer(Math.min(Math.max(Math.ceil(-Math.log10(tolerance)), 0), 7));
  const { spaces, definitions } = normalDrawing(drawing, options, (_, name) => name.toUpperCase());
  const [model, ...layouts] = spaces;
  const parts = [
    ...[...definitions]
      .sort(([a], [b]) => byText(a, b))
      .map(([, { name, item }]) => [
        writer.entry(`${item.type} ${quoted(name)}`, item),
        ...(item.contents ? writer.contents(item.contents) : []),
      ]),
    ['MODEL', ...writer.entries(model.items.filter((item) => !window || boxesMeet(boxOf(item), window)))],
    ...layouts
      .sort((a, b) => byText(a.name.toUpperCase(), b.name.toUpperCase()))
      .map(({ sheet, items }) => [sheet ? writer.entry('LAYOUT', sheet) : 'LAYOUT', ...writer.entries(items)]),
  ];
  const anonymous = [...writer.anonymous]
    .sort(([a], [b]) => byText(a, b))
    .map(([name, lines]) => [`BLOCK ${name}`, ...lines]);
  return [...parts, ...anonymous].flat().join('\n');
}
