import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { anchorOf, manualPage } from '../scripts/manual-pages.mjs';
import { loadJob } from '../src/disk/load-job.js';
import { stripmap } from './support/cli.js';
import { filesIn, folderWith } from './support/jobs.js';
import { ROOT, scratchFolder } from './support/shared.js';

const pages = [
  'README.md',
  'README.zh.md',
  ...filesIn(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const read = (page) => readFileSync(join(ROOT, page), 'utf8');
/** Each `sh` block, the exit code of its last command, and the `text` block after it whose lines must be printed. */
const examplesOf = (page) => [
  ...read(page).matchAll(/```sh(?: exit=(\d))?\n([\s\S]*?)```(?:\n\n```text\n([\s\S]*?)```)?/g),
];
const linksOf = (page) =>
  [...read(page).matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, link]) => join(ROOT, dirname(page), link));
const squeezed = (text) => text.replaceAll('\\', '/').replace(/[ \t]+/g, ' ');

afterAll(() => process.chdir(ROOT));

describe('the manual', () => {
  it.each(pages.filter((page) => examplesOf(page).length > 0))('has commands that run as shown in %s', async (page) => {
    process.chdir(scratchFolder());
    // A new user has no samples/ folder, so the pages that are read first must bring their own files.
    if (!/README|first-job/.test(page)) await stripmap('init', '--examples');
    for (const [, lastExit = 0, commands, shown = ''] of examplesOf(page)) {
      let printed = '';
      const lines = commands.trim().split('\n');
      for (const line of lines) {
        const [, command] = /^npx stripmap (.*)$/.exec(line) ?? [];
        const exit = line === lines.at(-1) ? lastExit : 0;
        expect(command, line).toBeDefined();
        const { code, stdout, stderr } = await stripmap(
          ...command.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', '')),
        );
        expect(code, `${line}\n${stderr}`).toBe(Number(exit));
        printed += stdout + stderr;
      }
      for (const line of shown.trim().split('\n')) expect(squeezed(printed)).toContain(squeezed(line.trim()));
    }
  });

  it('has examples of field books and forms that are read as shown', async () => {
    const forms = [...read('docs/reference/forms.md').matchAll(/```csv\n([\s\S]*?)```/g)].map(([, form]) => form);
    // Cross-sections need a centreline as well.
    const books = forms.filter((form) => !form.startsWith('桩号'));
    expect(books.length).toBeGreaterThan(3);
    for (const book of books) {
      const folder = folderWith({ 'book.csv': book });
      const { code, stderr } = await stripmap('adjust', join(folder, 'book.csv'), '-o', join(folder, 'out'));
      expect(code, stderr).toBe(0);
    }
  });

  it("has no comment after a command, which Windows' prompt would take for more arguments", () => {
    expect(pages.filter((page) => /^(npx|npm|node|git) .* #/m.test(read(page)))).toEqual([]);
  });

  it('has no broken link, and no page that nothing links to', () => {
    const links = pages.flatMap(linksOf);
    expect(links.filter((link) => !existsSync(link))).toEqual([]);
    expect(pages.filter((page) => !links.includes(join(ROOT, page)))).toEqual([]);
  });

  it('links to no heading that is gone', () => {
    const anchorsOf = (page) => [...read(page).matchAll(/^#+ (.*)$/gm)].map(([, heading]) => anchorOf(heading));
    const broken = pages.flatMap((page) =>
      [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#([^)]+)\)/g)]
        .filter(([, path, anchor]) => !anchorsOf(path ? join(dirname(page), path) : page).includes(anchor))
        .map(([link]) => `${page} ${link}`),
    );
    expect(broken).toEqual([]);
  });

  it('becomes web pages for the Windows package, with its tables, pictures and links', () => {
    const page = manualPage('docs/methods/route.md', read('docs/methods/route.md'));
    for (const part of [
      '<h2 id="with-no-centreline">',
      'href="../reference/tables.html#centreline"',
      '<img src="../images/curve.svg"',
      '<td>139.363</td>',
    ])
      expect(page).toContain(part);
    // Markdown leaves its own signs in the text where it cannot pair them, as after Chinese punctuation.
    const prose = (name) => manualPage(name, read(name)).replace(/<code[^>]*>.*?<\/code>/gs, '');
    expect(pages.filter((name) => /\*\*|~~|\]\(|\.md["#]/.test(prose(name)))).toEqual([]);
  });

  it('has each guide and how-to page in Chinese too, with the same commands', () => {
    const guides = pages.filter((page) => /^(README|docs\/(first-job|workbench|how-to\/[^.]+))\.md$/.test(page));
    const commands = (page) => examplesOf(page).map(([, , lines]) => lines.replace(/ --lang \w+/g, ''));
    for (const page of guides) expect(commands(page.replace(/md$/, 'zh.md')), page).toEqual(commands(page));
  });

  it('has methods pages and source files that point to each other', () => {
    for (const page of pages.filter((name) => name.startsWith('docs/methods/') && !name.includes('survey-passes'))) {
      const files = [...read(page).matchAll(/`(src\/[^`]+\.ts)`/g)].map(([, file]) => file);
      expect(files.length, page).toBeGreaterThan(0);
      expect(
        files.filter((file) => !read(file).includes(page)),
        page,
      ).toEqual([]);
    }
  });

  it.each([
    ['demo', 'en'],
    ['demo:zh', 'zh'],
  ])('has a script %s whose job is in %s', (script, language) => {
    const [job] = /samples\S+/.exec(JSON.parse(read('package.json')).scripts[script]);
    expect(loadJob([join(ROOT, job)]).language).toBe(language);
  });

  it('has a glossary that the messages follow', () => {
    const rows = read('docs/glossary.md').matchAll(/^\|.*\|.*\|.*\|([^|]*)\|$/gm);
    const avoided = [...rows].flatMap(([, words]) => [...words.matchAll(/~~(.+?)~~/g)].map(([, word]) => word));
    expect(avoided).toContain('简易平差');
    const found = filesIn(join(ROOT, 'src/messages')).flatMap((file) =>
      avoided.filter((word) => read(`src/messages/${file}`).includes(word)).map((word) => `${file}: ${word}`),
    );
    expect(found).toEqual([]);
  });

  it('describes every key of the job file', () => {
    const job = parse(read('test/job/every-key.yaml'));
    const isGroup = (key) => job[key].constructor === Object && !['codes', 'points', 'centreline'].includes(key);
    const keys = Object.keys(job).flatMap((key) =>
      isGroup(key) ? Object.keys(job[key]).map((inner) => `${key}.${inner}`) : [key],
    );
    expect(keys.filter((key) => !read('docs/reference/job-file.md').includes(`\`${key}\``))).toEqual([]);
  });
});
