// The manual as web pages. Windows has nothing that shows Markdown with its tables and pictures.
import { Marked } from 'marked';

const STYLE = `body { font: 16px/1.55 "Segoe UI", "Microsoft YaHei", sans-serif; max-width: 62em; margin: 2em auto; padding: 0 1em }
img { max-width: 100% }
table { border-collapse: collapse; margin: 1em 0 }
th, td { border: 1px solid #ccc; padding: 0.3em 0.6em; text-align: left; vertical-align: top }
code, pre { font-family: Consolas, monospace; background: #f4f4f4 }
pre { padding: 0.7em; overflow-x: auto }`;

/** What follows `#` in a link to a heading, as on GitHub. */
export const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} -]/gu, '')
    .replaceAll(' ', '-');

/** A page's path, or a link to it, as that of its web page. */
export const pagePath = (path) => (/^https?:/.test(path) ? path : path.replace(/\.md(?=#|$)/, '.html'));

const marked = new Marked({
  walkTokens(token) {
    if (token.type === 'link') token.href = pagePath(token.href);
  },
  renderer: {
    heading({ depth, text, tokens }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>\n`;
    },
  },
});

export function manualPage(path, markdown) {
  const [, title] = /^# (.*)$/m.exec(markdown);
  return `<!doctype html>
<html lang="${path.endsWith('.zh.md') ? 'zh' : 'en'}">
<meta charset="utf-8">
<title>${title}</title>
<style>${STYLE}</style>
${marked.parse(markdown)}`;
}

/** A page that opens another at once. It stands in for a shortcut, which would not survive being moved. */
export const pageOpening = (path) => `<!doctype html>\n<meta http-equiv="refresh" content="0; url=${path}">\n`;
