import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { closeSync, mkdirSync, openSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest';
import { fileHash } from '../src/disk/files.js';
import { filesIn } from './support/jobs.js';
import { MAIN } from './support/process.js';
import { ROOT, scratchFolder } from './support/shared.js';

// Wine stands in for Windows. It shows nothing of Explorer, console fonts, SmartScreen or virus scanners.

const scratch = scratchFolder();
const zip = join(scratch, 'stripmap-windows.zip');
const home = join(scratch, '测量 软件 (新)', 'stripmap');
const jobs = join(scratch, '我的 工程');
const onDriveZ = (path) => `Z:${path.replaceAll('/', '\\')}`;
const env = {
  ...process.env,
  LANG: 'C.UTF-8',
  LC_ALL: 'C.UTF-8',
  WINEPREFIX: join(scratch, 'wine'),
  // As command-prompt.cmd does. A quoted path would need `call`, with which Wine 8 turns any exit code into 1.
  WINEPATH: onDriveZ(home),
  WINEDEBUG: '-all',
  // No dialogue offers to download .NET or a browser, and no desktop is asked to open the workbench's address.
  WINEDLLOVERRIDES: 'mscoree=;mshtml=;winebrowser.exe=d',
};

let runs = 0;
/** Starts a launcher through `start`. Its output goes to a file, since Node under Wine cannot write to a Unix pipe. */
function launch(start, launcher, ...words) {
  const log = join(scratch, `${runs++}.log`);
  const output = openSync(log, 'w');
  const options = { cwd: jobs, env, stdio: ['ignore', output, output] };
  const child = start('wine', ['cmd', '/c', launcher, ...words], options);
  closeSync(output);
  return { child, printed: () => readFileSync(log, 'utf8') };
}

function command(...words) {
  const { child, printed } = launch(spawnSync, 'stripmap.cmd', ...words);
  return { code: child.status, printed: printed() };
}

/** Ends every program of this test's own Wine prefix. */
const endWine = () => spawnSync('wineserver', ['-k'], { env });

beforeAll(() => {
  // The project is built already, and other tests are running from dist/.
  const npm_execpath = process.env.npm_execpath?.replace('npx-cli', 'npm-cli');
  execFileSync(process.execPath, ['scripts/package-windows.mjs', scratch], {
    cwd: ROOT,
    env: { ...process.env, npm_execpath },
  });
  execFileSync('unzip', ['-q', zip, '-d', join(home, '..')]);
  mkdirSync(jobs);
  execFileSync('wine', ['winecfg', '-v', 'win10'], { env, stdio: 'ignore' });
});
afterAll(endWine);

it('is at most 65 MB, with one font and the licence of each part', () => {
  expect(statSync(zip).size).toBeLessThanOrEqual(65e6);
  const files = filesIn(home);
  expect(files.filter((name) => name.endsWith('.otf'))).toHaveLength(1);
  expect(files.filter((name) => /node_modules\/(vitest|typescript)\//.test(name))).toEqual([]);
  // Explorer extracts no path of over 260 characters, and the folder that it extracts to needs some of them.
  expect(files.filter((name) => name.length > 150)).toEqual([]);
  expect(files).toEqual(expect.arrayContaining(['manual.zh.html', 'app/README.zh.html', 'app/docs/first-job.html']));
  const licences = readFileSync(join(home, 'LICENCES.txt'), 'utf8');
  const { dependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  for (const part of ['stripmap', 'Node.js', 'Noto', ...Object.keys(dependencies)])
    expect(licences).toContain(`===== ${part} `);
  // A licence's name alone is no licence.
  expect(licences.split(/^===== /m).filter((part) => part && part.length < 500)).toEqual([]);
  expect(iconv.decode(readFileSync(join(home, 'workbench.cmd')), 'gbk')).toContain('echo 请先解压');
});

describe('under Wine, with spaces, brackets and Chinese in the paths', () => {
  it('draws the sample with the bytes of Linux', () => {
    expect(command('init', '--sample', '示例 1', '--lang', 'zh')).toMatchObject({
      code: 0,
      printed: expect.stringContaining('绘图命令：stripmap build "示例 1\\job.yaml"'),
    });
    expect(command('build', '示例 1\\job.yaml', '-o', '成果 图')).toMatchObject({ code: 0 });
    execFileSync(process.execPath, [MAIN, 'build', '示例 1/job.yaml', '-o', 'linux'], { cwd: jobs, stdio: 'ignore' });
    const hashes = (folder) => filesIn(join(jobs, folder)).map((name) => [name, fileHash(join(jobs, folder, name))]);
    expect(hashes('成果 图').map(([name]) => name)).toEqual(expect.arrayContaining(['drawings.pdf', 'plan.dxf']));
    expect(hashes('成果 图')).toEqual(hashes('linux'));
  });

  it('passes on the exit code', () => {
    expect(command('build', '没有 这个.yaml')).toMatchObject({
      code: 2,
      printed: expect.stringContaining('没有 这个'),
    });
  });

  /** What the workbench says of its job, when its launcher is given these words as Explorer gives a dropped path. */
  async function opened(...words) {
    const { printed } = launch(spawn, 'workbench.cmd', ...words);
    try {
      const address = await vi.waitFor(() => /http:\/\/127\.0\.0\.1:\d+\/\w+\//.exec(printed())[0], 120_000);
      return await vi.waitFor(async () => (await (await fetch(`${address}news`)).json()).parts.job, 60_000);
    } finally {
      endWine();
    }
  }

  it.each([
    ['a folder', '示例 1'],
    ['a job', '示例 1/job.yaml'],
  ])('opens %s that is dropped on the launcher', async (_, path) => {
    expect(await opened(onDriveZ(join(jobs, path)))).toMatchObject({
      folder: onDriveZ(join(jobs, '示例 1')),
      settings: { title: '李家村道路 带状地形图' },
    });
  });

  it('opens a dropped folder that cmd cuts at an ampersand', async () => {
    const folder = onDriveZ(join(scratch, 'R&D', '一号'));
    mkdirSync(join(scratch, 'R&D', '一号'), { recursive: true });
    // Wine 8 lacks this variable, so it is given the value that it has on Windows after a drop.
    env.CMDCMDLINE = `C:\\Windows\\system32\\cmd.exe /c ""${onDriveZ(home)}\\workbench.cmd" ${folder}"`;
    onTestFinished(() => delete env.CMDCMDLINE);
    expect(await opened(folder)).toMatchObject({ folder });
  });

  it("opens a first job in the user's folder on a double click", async () => {
    expect(await opened()).toMatchObject({
      exists: false,
      folder: expect.stringMatching(/^C:.*stripmap-jobs\\my-survey$/),
    });
  });
});
