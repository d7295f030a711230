import { DEGREE } from '../geometry/angle.js';
import { pointOnCircle, type Sweep } from '../model/arcs.js';
import { baselineDrop } from '../model/lettering.js';
import { escapeMarkup } from '../model/markup.js';
import { placePoint } from '../model/placement.js';
import type { Layer, Lettering, XY } from '../model/scene.js';
import type { Ink } from './ink.js';
import { CAPITAL_HEIGHT, dots, type Painter } from './walk.js';

const ANCHORS = { left: '', centre: ' text-anchor="middle"', right: ' text-anchor="end"' };

/** All that is drawn in one ink. */
interface Marks {
  strokes: string[];
  /** Fills and texts, which take the ink as their fill. */
  solids: string[];
  symbols: string[];
}

function pair(x: number, y: number): string {
  return y < 0 ? `${x}${y}` : `${x} ${y}`;
}

/** The attributes that put an element at a place on the paper. SVG has y down, and turns clockwise. */
function placed({ x, y }: XY, rotation: number = 0, widthFactor: number = 1): string {
  const degrees = Number((-rotation / DEGREE).toFixed(2)) % 360;
  if (!degrees && widthFactor === 1) return `x="${dots(x)}" y="${dots(-y)}"`;
  const turn = degrees ? `rotate(${degrees})` : '';
  const narrow = widthFactor === 1 ? '' : `scale(${Number(widthFactor.toFixed(3))} 1)`;
  return `transform="translate(${dots(x)} ${dots(-y)})${turn}${narrow}"`;
}

function markup(ink: Ink, { strokes, solids, symbols }: Marks): string {
  const colour = escapeMarkup(ink.colour);
  const dashes = ink.dashes.length > 0 ? ` stroke-dasharray="${ink.dashes.map(dots).join(' ')}"` : '';
  const pen = `stroke="${colour}" stroke-width="${dots(ink.weight)}"${dashes}`;
  return [
    strokes.length > 0 ? `<path ${pen} d="${strokes.join('')}"/>` : '',
    solids.length > 0 ? `<g fill="${colour}">${solids.join('')}</g>` : '',
    symbols.join(''),
  ].join('');
}

/** Gathers SVG elements by ink, with all the strokes of one ink in one path. */
export class SvgPainter implements Painter {
  readonly definitions: string[] = [];
  private marks: Map<Ink, Marks> = new Map();
  private readonly symbolIds: Map<Ink, Map<string, string>> = new Map();
  private symbolCount: number = 0;
  private current: Marks = { strokes: [], solids: [], symbols: [] };
  private path: string = '';
  private command: string = '';
  private x: number = 0;
  private y: number = 0;

  constructor(private readonly idPrefix: string) {}

  begin(ink: Ink): void {
    this.current = this.marksOf(ink);
    this.path = '';
  }

  moveTo(x: number, y: number): void {
    this.x = dots(x);
    this.y = dots(-y);
    this.path += `M${pair(this.x, this.y)}`;
    this.command = 'M';
  }

  lineTo(x: number, y: number): void {
    const step = this.stepTo(x, y);
    this.path += this.command !== 'l' ? `l${step}` : step.startsWith('-') ? step : ` ${step}`;
    this.command = 'l';
  }

  /** In quarters at most: SVG finds the centre from the rounded ends, which is unsure for a half circle. */
  arc(arc: Sweep): void {
    const parts = Math.ceil(Math.abs(arc.sweep) / (Math.PI / 2) - 1e-9);
    const radius = dots(arc.radius);
    for (let part = 1; part <= parts; part++) {
      const { x, y } = pointOnCircle(arc, arc.start + (arc.sweep * part) / parts);
      this.path += `a${radius} ${radius} 0 0 ${arc.sweep > 0 ? 0 : 1} ${this.stepTo(x, y)}`;
    }
    this.command = 'a';
  }

  closePath(): void {
    this.path += 'z';
  }

  stroke(): void {
    this.current.strokes.push(this.path);
  }

  fill(): void {
    this.current.solids.push(`<path d="${this.path}"/>`);
  }

  text(lettering: Lettering, ink: Ink): void {
    const { text, height, rotation, widthFactor, align = 'left' } = lettering;
    const foot = placePoint({ x: 0, y: -baselineDrop(lettering) }, { to: lettering, rotation });
    const size = `font-size="${dots(height / CAPITAL_HEIGHT)}"`;
    const element = `<text ${placed(foot, rotation, widthFactor)} ${size}${ANCHORS[align]}>${escapeMarkup(text)}</text>`;
    this.marksOf(ink).solids.push(element);
  }

  symbol(key: string, place: XY & { rotation: number }, ink: Ink, draw: () => void): void {
    const ids = this.symbolIds.get(ink) ?? new Map<string, string>();
    const id = ids.get(key) ?? this.define(draw);
    this.symbolIds.set(ink, ids.set(key, id));
    this.marksOf(ink).symbols.push(`<use href="#${id}" ${placed(place, place.rotation)}/>`);
  }

  /** What has been painted on each layer. */
  layers(): Map<Layer, string> {
    const layers = new Map<Layer, string>();
    for (const [ink, marks] of this.marks) layers.set(ink.layer, (layers.get(ink.layer) ?? '') + markup(ink, marks));
    return layers;
  }

  private define(draw: () => void): string {
    const id = `${this.idPrefix}${this.symbolCount++}`;
    const outer = this.marks;
    this.marks = new Map();
    draw();
    this.definitions.push(`<symbol id="${id}" overflow="visible">${[...this.layers().values()].join('')}</symbol>`);
    this.marks = outer;
    return id;
  }

  private marksOf(ink: Ink): Marks {
    const marks = this.marks.get(ink) ?? { strokes: [], solids: [], symbols: [] };
    this.marks.set(ink, marks);
    return marks;
  }

  /** Steps are taken between rounded points, so that their errors do not add up. */
  private stepTo(x: number, y: number): string {
    const step = pair(dots(x) - this.x, dots(-y) - this.y);
    this.x = dots(x);
    this.y = dots(-y);
    return step;
  }
}
