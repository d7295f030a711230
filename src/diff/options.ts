import type { Box } from '../model/scene.js';

/** Names may hold the wildcards `*` and `?`, and ignore case. */
export interface DiffOptions {
  /** A true distance in drawing units. What moves no further is unchanged. Default 0.0005. */
  tolerance?: number;
  /** Compares only the entities on these layers. Default: all. */
  layers?: readonly string[];
  /** Leaves out these layers, inside blocks too. */
  ignoreLayers?: readonly string[];
  /** Compares only entities of these types, such as `TEXT`. Default: all. */
  types?: readonly string[];
  /** Leaves out these types of entity, or of definition (`LAYER`, `BLOCK`, `HEADER`). */
  ignoreTypes?: readonly string[];
  /** Reports only what touches this part of the model, and nothing on layouts. */
  window?: Box;
  /** The parts of texts and attributes that match one of these do not count. */
  ignoreText?: readonly (RegExp | string)[];
  /** Dates and times of day in texts and attributes do not count. Default false. */
  ignoreDates?: boolean;
}

export const DEFAULT_TOLERANCE = 0.0005;

const DAY = '(?:0?[1-9]|[12]\\d|3[01])';
const MONTH = '(?:0?[1-9]|1[0-2])';
const YEAR = '(?:19|20)\\d\\d';
const MONTHS = 'January February March April May June July August September Sept October November December'.split(' ');
const MONTH_NAME = `(?<![a-z])(?:${MONTHS.flatMap((name) => [name, name.slice(0, 3)]).join('|')})\\.?`;
const TIME = '(?:[01]?\\d|2[0-3]):[0-5]\\d(?::[0-5]\\d)?';
/** A time counts only after a date, and a year with its month only in words: 1:50 is a scale, 2024.05 a height. */
const DATES = [
  ...['-', '/', '\\.'].flatMap((mark) => [[YEAR, MONTH, DAY].join(mark), [DAY, DAY, YEAR].join(mark)]),
  `${YEAR} ?年 ?${MONTH} ?月(?: ?${DAY} ?日)?`,
  `(?:${DAY}[- ])?${MONTH_NAME}[- ](?:${DAY},? )?${YEAR}`,
];

/** The patterns whose matches are masked in every text. */
export function textMasks({ ignoreText = [], ignoreDates }: DiffOptions): RegExp[] {
  const masks = ignoreText.map((pattern) =>
    typeof pattern === 'string'
      ? new RegExp(pattern, 'g')
      : new RegExp(pattern, `${pattern.flags.replace(/[gy]/g, '')}g`),
  );
  return ignoreDates ? [...masks, new RegExp(`(?<!\\d)(?:${DATES.join('|')})(?:[ T]${TIME})?(?!\\d)`, 'gi')] : masks;
}
