import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { expect, it } from 'vitest';
import { filesIn, readJson } from './support/jobs.js';
import { ROOT } from './support/shared.js';

const folderOf = (file) => (file.includes('/') ? file.split('/')[0] : 'top');
const sources = filesIn(join(ROOT, 'src')).filter((file) => /\.tsx?$/.test(file) && !file.endsWith('.d.ts'));
const imports = sources.flatMap((file) =>
  [...readFileSync(join(ROOT, 'src', file), 'utf8').matchAll(/(?:\bfrom |\bimport\()'([^']+)'/g)].map(([, name]) => ({
    file,
    name,
    target: name.startsWith('.') ? posix.join(posix.dirname(file), name).replace(/\.js$/, '.ts') : undefined,
  })),
);
const foldersUsing = (pattern) =>
  [...new Set(imports.filter(({ name }) => pattern.test(name)).map(({ file }) => folderOf(file)))].sort();

/** The table of the architecture page, in order: each folder, and those that it may import besides the first three. */
const table = [...readFileSync(join(ROOT, 'docs/architecture.md'), 'utf8').matchAll(/^\| `(\w+)\/` +\|.*\|(.*)\|$/gm)];
const order = table.map(([, folder]) => folder);
const allowed = new Map(
  table.map(([, folder, uses], at) => [
    folder,
    uses.includes('all above')
      ? order.slice(0, at)
      : [...order.slice(0, Math.min(at, 3)), ...(uses.match(/\w+/g) ?? [])],
  ]),
);

it('describes every folder, with arrows that only point up the table', () => {
  expect([...new Set(sources.map(folderOf))].sort()).toEqual([...order, 'top'].sort());
  for (const [folder, uses] of allowed)
    expect(
      uses.filter((used) => !order.slice(0, order.indexOf(folder)).includes(used)),
      folder,
    ).toEqual([]);
});

it('has imports that follow the arrows', () => {
  const crossing = imports.filter(
    ({ file, target }) => target && folderOf(file) !== 'top' && folderOf(file) !== folderOf(target),
  );
  expect(crossing.length).toBeGreaterThan(100);
  expect(crossing.filter(({ file, target }) => !allowed.get(folderOf(file)).includes(folderOf(target)))).toEqual([]);
});

it('touches the disk and the DXF packages only where the page says', () => {
  expect(foldersUsing(/^node:(fs|http|child_process)/)).toEqual(['cli', 'disk', 'init', 'top', 'view', 'workbench']);
  expect(foldersUsing(/^dxf-(writer|parser)/)).toEqual(['dxf']);
});

it('has no circle of imports that run', () => {
  const running = new Map(
    sources.map((file) => [
      file,
      [
        ...readFileSync(join(ROOT, 'src', file), 'utf8').matchAll(
          /^(?:import|export) (?!type )[^;]*? from '(\.[^']+)\.js'/gm,
        ),
      ].map(([, name]) => `${posix.join(posix.dirname(file), name)}.ts`),
    ]),
  );
  // Files that import nothing that is left are taken away, and only circles and what leads to them can remain.
  for (let size = -1; size !== running.size; ) {
    size = running.size;
    for (const [file, targets] of running) if (!targets.some((target) => running.has(target))) running.delete(file);
  }
  expect([...running.keys()]).toEqual([]);
});

it('has no file and no dependency that nothing imports', () => {
  const used = new Set([
    ...imports.map(({ target }) => target),
    'disk/pdf-worker.ts',
    'workbench/desk-worker.ts',
    'index.ts',
    'vitest.ts',
    'cli/main.ts',
  ]);
  expect(sources.filter((file) => !used.has(file.replace(/x$/, '')) && !/^browser\/\w+\/main\./.test(file))).toEqual(
    [],
  );
  const packages = Object.keys(readJson(ROOT, 'package.json').dependencies);
  const code = sources.map((file) => readFileSync(join(ROOT, 'src', file), 'utf8')).join();
  expect(packages.filter((name) => !code.includes(`'${name}`))).toEqual([]);
});
