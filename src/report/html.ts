import { escapeMarkup } from '../model/markup.js';

/** Markup that is safe to write out. Only `html` and `trusted` make it, so users' text cannot pass for it. */
export class Html {
  constructor(private readonly markup: string) {}

  toString(): string {
    return this.markup;
  }
}

/** What a template may hold. `false` and `undefined` write nothing, so `condition && html`…`` works. */
export type Content = Html | string | number | false | undefined | readonly Content[];

/** The same escaping as plain text, for a loop so long that a template for each value would show. */
export function markupOf(content: Content): string {
  if (content === false || content === undefined) return '';
  if (content instanceof Html) return content.toString();
  if (typeof content === 'object') return content.map(markupOf).join('');
  return escapeMarkup(String(content));
}

/** A template tag for HTML and inline SVG that escapes every value, in text and in quoted attributes alike. */
export function html(parts: TemplateStringsArray, ...values: Content[]): Html {
  return new Html(parts.reduce((markup, part, index) => markup + markupOf(values[index - 1]) + part));
}

/** Markup that the program itself wrote: a stylesheet, a script, a rendered drawing. Never users' text. */
export function trusted(markup: string): Html {
  return new Html(markup);
}
