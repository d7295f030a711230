const NAMED: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** With tabs and line ends, which XML would read as spaces in an attribute. */
const SPECIAL = /[&<>"'\t\n\r]/g;

/** Text as it may stand in HTML, SVG or XML, between tags or in a quoted attribute. */
export function escapeMarkup(text: string): string {
  // Long tables are nearly all figures, and searching them is quicker than replacing nothing.
  if (text.search(SPECIAL) < 0) return text;
  return text.replace(SPECIAL, (character) => NAMED[character] ?? `&#${character.charCodeAt(0)};`);
}
