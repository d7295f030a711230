import * as z from 'zod';
import { plainFigures } from '../formats/text/characters.js';

// Values as people type them in a file of settings.

/** A number as people type one: `0.50`, `０.５` or `0,5`. */
export function typedNumber(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const text = plainFigures(value).replace(/^(-?\d+),(\d{1,2})$/, '$1.$2');
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : value;
}

export const number = (checked: z.ZodNumber = z.number()): z.ZodType<number> => z.preprocess(typedNumber, checked);
export const positive = number(z.number().positive());
/** YAML reads a bare `12` as a number, and it is as good a name as any. */
export const name = z.union([z.string().min(1), z.number()]).transform(String);
export const toggle = z.preprocess(
  (value) => ({ yes: true, no: false })[String(value).toLowerCase()] ?? value,
  z.boolean(),
);

/** Whether a key that usually names files says that there is to be none. */
export function isSwitchedOff(value: unknown): boolean {
  return typeof value !== 'object' && /^(false|no|none|off|否|无|不要)$/i.test(String(value));
}

export function oneOf<const Word extends string>(words: readonly Word[]): z.ZodType<Word> {
  const spelt = (value: unknown): unknown =>
    words.find((word) => word.toLowerCase() === String(value).toLowerCase()) ?? value;
  return z.preprocess(spelt, z.enum(words));
}

export function oneOrMore<Item>(item: z.ZodType<Item>): z.ZodType<Item[]> {
  return z.union([z.array(item), item]).transform((value) => (Array.isArray(value) ? value : [value]));
}

/** A group of keys. Each may be left out, or left empty. */
export function group<Shape extends z.ZodRawShape>(shape: Shape): z.ZodType<Partial<z.output<z.ZodObject<Shape>>>> {
  const filled = (value: unknown): unknown =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).filter(([, each]) => each !== null))
      : value;
  return z.preprocess(filled, z.strictObject(shape).partial()) as z.ZodType<Partial<z.output<z.ZodObject<Shape>>>>;
}
