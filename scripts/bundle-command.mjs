// Joins the compiled command into a few files in dist/bin, since Node takes longer to open several hundred small
// modules than a small job takes to run.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { build } from 'rolldown';
import { Visitor } from 'rolldown/utils';
import { READY_FILE, readyText } from '../dist/job/ready-template.js';
import { loadTemplate } from '../dist/job/template-files.js';

/** These read files of their own, or are large and seldom needed. */
const LEFT_OUTSIDE = /^(pdfkit|iconv-lite|dxf-parser|fast-xml-parser|(read|write)-excel-file)(\/|$)/;

/** yargs finds its translations from the place of this module, which must stay that of the installed package. */
const yargsAtHome = {
  name: 'yargs-at-home',
  transform: {
    filter: { id: /yargs.lib.platform-shims.esm\.mjs$/ },
    handler(code) {
      const home =
        "join(createRequire(import.meta.url).resolve('yargs/package.json'), '../lib/platform-shims/esm.mjs')";
      return code.replace('fileURLToPath(import.meta.url)', home);
    },
  },
};

/**
 * Node 20 gives each `{ ...a, b }` a hidden class of its own, which makes it five times as slow to build and slows
 * all that reads it. Spreading nothing first means the same, and avoids that.
 */
const quickSpreads = {
  name: 'quick-spreads',
  transform: {
    filter: { id: { exclude: /node_modules/ }, code: '...' },
    handler(code) {
      const starts = [0];
      new Visitor({
        ObjectExpression({ properties: [first, second] }) {
          if (first?.type === 'SpreadElement' && second) starts.push(first.start);
        },
      }).visit(this.parse(code));
      return starts.map((start, at) => code.slice(start, starts[at + 1])).join('...null, ');
    },
  },
};

function licencesOf({ moduleIds }) {
  const folders = moduleIds.flatMap((id) => /^.*node_modules.((?:@[^\\/]+.)?[^\\/]+)/.exec(id)?.[0] ?? []);
  const notices = [...new Set(folders)].map((folder) => {
    const { name, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `/*! Includes ${name}.\n${file ? readFileSync(join(folder, file), 'utf8') : license}\n*/`;
  });
  return notices.join('\n');
}

await build({
  input: { stripmap: 'dist/cli/main.js', 'pdf-worker': 'dist/job/outputs/pdf-worker.js' },
  platform: 'node',
  external: LEFT_OUTSIDE,
  // yargs measures its help with two copies of a package that takes 40 ms to get ready for emoji. Ours has none.
  resolve: { alias: { 'string-width': resolve('dist/cli/text-width.js') } },
  plugins: [yargsAtHome, quickSpreads],
  // As deep as the compiled modules, so that their paths to templates/ and samples/ still hold.
  output: { dir: 'dist/bin', cleanDir: true, postFooter: licencesOf, comments: false },
});

writeFileSync(READY_FILE, readyText(loadTemplate()));
