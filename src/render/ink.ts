import type { Layer, Pen, Scene } from '../model/scene.js';
import { paperColour } from './colours.js';

export type PrintColours = 'black' | 'colour';

/** How something is drawn, with all that it inherits settled. Equal inks are one object. */
export interface Ink {
  layer: Layer;
  /** `#rrggbb`. */
  colour: string;
  /** Paper millimetres. */
  weight: number;
  /** Paper millimetres on, off, on, off, …; empty for a solid line. */
  dashes: number[];
}

/** The finest line that a plotter still shows, in millimetres. */
const HAIRLINE = 0.05;

/** A linetype's pattern as lengths that are on and off in turn. */
function dashesOf(pattern: readonly number[]): number[] {
  const first = pattern.findIndex((length) => length >= 0);
  if (first < 0 || !pattern.some((length) => length < 0)) return [];
  const dashes: number[] = [];
  for (const length of [...pattern.slice(first), ...pattern.slice(0, first)]) {
    const lastIsGap = dashes.length % 2 === 0;
    if (length < 0 === lastIsGap) dashes[dashes.length - 1] += Math.abs(length);
    else dashes.push(Math.abs(length));
  }
  return dashes.length % 2 ? [...dashes, 0] : dashes;
}

/** Names ignore letter case, and the first of a name stands, as in CAD. */
export function byName<Named extends { name: string }>(items: readonly Named[]): (name: string) => Named | undefined {
  const found = new Map(items.toReversed().map((item) => [item.name.toUpperCase(), item]));
  return (name) => found.get(name) ?? found.get(name.toUpperCase());
}

/** Finds the ink of a pen. Inside a block, `outer` is the ink of the insert, which layer 0 takes on. */
export function inkFinder(scene: Scene, colours: PrintColours): (pen: Pen, outer?: Ink) => Ink {
  const layerNamed = byName(scene.layers);
  const linetypeNamed = byName(scene.linetypes);
  const known = new Map<Ink | undefined, Map<string, Ink>>();

  const mix = (pen: Pen, inherited?: Ink): Ink => {
    const layer = inherited?.layer ??
      layerNamed(pen.layer) ?? { name: pen.layer, colour: 7, weight: 0.25, plots: true, visible: true };
    const usual = inherited?.colour ?? layer.printColour ?? paperColour(layer.colour);
    return {
      layer,
      colour: colours === 'black' ? '#000000' : pen.colour === undefined ? usual : paperColour(pen.colour),
      weight: Math.max(pen.weight ?? inherited?.weight ?? layer.weight, HAIRLINE),
      dashes: dashesOf(linetypeNamed(pen.linetype ?? layer.linetype ?? '')?.pattern ?? []),
    };
  };

  return (pen, outer) => {
    const inherited = pen.layer === '0' ? outer : undefined;
    const plain = pen.colour === undefined && pen.weight === undefined && pen.linetype === undefined;
    const key = plain ? pen.layer : `${pen.layer}\n${pen.colour}\n${pen.weight}\n${pen.linetype}`;
    const inks = known.get(inherited) ?? new Map<string, Ink>();
    if (inks.size === 0) known.set(inherited, inks);
    let ink = inks.get(key);
    if (!ink) {
      ink = mix(pen, inherited);
      inks.set(key, ink);
    }
    return ink;
  };
}
