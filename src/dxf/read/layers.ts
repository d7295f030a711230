import { type Drawing, tableEntry } from './drawing.js';
import { nameOf, numberOf } from './groups.js';

export interface LayerState {
  colour: number;
  linetype: string;
  /** Hundredths of a millimetre. Undefined for the default. */
  weight: number | undefined;
  on: boolean;
  frozen: boolean;
  plots: boolean;
}

/** That layer shows on the screen and never plots, whatever its entry says. */
export function isDefpoints(layer: string): boolean {
  return /^Defpoints$/i.test(layer);
}

/** A layer that the table lacks has the defaults. */
export function layerState(drawing: Drawing, name: string): LayerState {
  const tags = tableEntry(drawing, 'LAYER', name)?.tags ?? [];
  const [colour, weight] = [numberOf(tags, 62, 7), numberOf(tags, 370, -3)];
  return {
    colour: Math.abs(colour),
    linetype: nameOf(tags, 6, 'Continuous'),
    weight: weight < 0 ? undefined : weight,
    on: colour >= 0,
    frozen: (numberOf(tags, 70) & 1) !== 0,
    plots: numberOf(tags, 290, 1) !== 0 && !isDefpoints(name),
  };
}
