// Joins the compiled command into a few files in dist/bin, since Node takes longer to open several hundred small
// modules than a small job takes to run.
import { cpSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build } from 'rolldown';
import { FONT_NAME, FONT_PACKAGE } from '../dist/disk/font.js';
import { filesOnDisk, installed } from '../dist/disk/host.js';
import { READY_FILE, readyText } from '../dist/disk/ready-template.js';
import { readTemplate } from '../dist/project/template-files.js';
import { writeBrowserModules } from './bundle-browser.mjs';
import { licencesOf } from './licences.mjs';

/** These read files of their own, or are large and seldom needed. */
const LEFT_OUTSIDE =
  /^(@node-projects|pdfkit|laz-perf|iconv-lite|dxf-parser|fast-xml-parser|(read|write)-excel-file)(\/|$)/;

/** yargs finds its translations from the place of this module, which must stay that of the installed package. */
let yargsPatched = false;
const yargsAtHome = {
  name: 'yargs-at-home',
  transform: {
    filter: { id: /yargs.lib.platform-shims.esm\.mjs$/ },
    handler(code) {
      const home =
        "join(createRequire(import.meta.url).resolve('yargs/package.json'), '../lib/platform-shims/esm.mjs')";
      const patched = code.replace('fileURLToPath(import.meta.url)', home);
      yargsPatched = patched !== code;
      return patched;
    },
  },
  buildEnd(error) {
    if (!error && !yargsPatched) this.error('The patch of yargs no longer matches its lib/platform-shims/esm.mjs.');
  },
};

/**
 * Each of these is one file, with all that it imports and that no earlier one holds. Left to itself, the bundler cuts
 * what a build needs into 130 files.
 */
const PARTS = {
  command: ['cli/run'],
  surface: ['disk/contour'],
  pictures: ['render/svg', 'report/html'],
  job: ['disk/load-job', 'disk/run-job', 'cli/findings'],
  drafting: ['project/draw', 'project/outputs/drawings'],
};
const groups = Object.entries(PARTS).map(([name, modules], at, all) => ({
  name,
  // The bundler's own helpers go in the first.
  test: (id) => id.startsWith('\0') || modules.some((module) => id === resolve(`dist/${module}.js`)),
  priority: all.length - at,
}));

// As deep as the compiled modules, so that their paths to templates/ and samples/ still hold.
const output = { dir: 'dist/bin', postFooter: licencesOf, comments: false };

await writeBrowserModules();
await build({
  input: { stripmap: 'dist/cli/main.js', 'desk-worker': 'dist/workbench/desk-worker.js' },
  platform: 'node',
  external: LEFT_OUTSIDE,
  // yargs measures its help with two copies of a package that takes 40 ms to get ready for emoji. Ours has none.
  resolve: { alias: { 'string-width': resolve('dist/cli/text-width.js') } },
  plugins: [yargsAtHome],
  output: { ...output, cleanDir: true, codeSplitting: { groups } },
});
// On its own, so that the thread loads only the little that it needs.
await build({ input: 'dist/disk/pdf-worker.js', platform: 'node', external: LEFT_OUTSIDE, output });

writeFileSync(READY_FILE, readyText(readTemplate('cass', filesOnDisk(), installed().templates)));

// The font's package has five weights of 8 MB each. Only the one that the PDF uses is shipped.
cpSync(`node_modules/${FONT_PACKAGE}/fonts/${FONT_NAME}`, `dist/fonts/${FONT_NAME}`);
cpSync(`node_modules/${FONT_PACKAGE}/LICENSE`, 'dist/fonts/LICENSE');
