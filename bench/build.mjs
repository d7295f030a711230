// Whole builds, the time that each of their stages takes, and the time to start.
import { existsSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BARE_NODE, inScratchFolder, MAIN, measure, rounded, stripmap, stripmapAt } from './measure.mjs';
import { SHOTS_PER_METRE, stripCsv } from './strip.mjs';

const VALLEY = fileURLToPath(new URL('../../shared/jobs/valley-polar/job.yaml', import.meta.url));
const PAIRS = 15;

/** Seconds in each step that a build announces, in a fresh process. */
function stagesOf(job, out) {
  const from = (file) => `from '${new URL(`../dist/${file}.js`, import.meta.url)}'`;
  const script = `
    import { runJob } ${from('disk/run-job')}; import { loadJob } ${from('disk/load-job')}; import { newLog } ${from('project/log')};
    const seconds = {};
    let [step, since] = ['starting', 0];
    const begin = ({ code }) => {
      seconds[step] = (seconds[step] ?? 0) + (performance.now() - since) / 1000;
      [step, since] = [code, performance.now()];
    };
    await runJob(loadJob([process.argv[1]]), process.argv[2], { draw: true }, newLog(begin));
    begin({});
    console.log(JSON.stringify(seconds));`;
  const { stdout } = measure([process.execPath, '--input-type=module', '-e', script, job, out]);
  return Object.fromEntries(Object.entries(JSON.parse(stdout)).map(([step, seconds]) => [step, rounded(seconds)]));
}

function buildRow(name, job, out, runs) {
  const { seconds, megabytes, stdout } = measure(stripmap('build', job, '-o', out, '--json'), { runs });
  const sheets = JSON.parse(stdout).files.filter((file) => file.name.startsWith('sheets/')).length;
  return { name, sheets, seconds, megabytes, ...stagesOf(job, out) };
}

/** One job by this release and by another, in turn, so that a slow spell of the machine falls on both. */
function pairedRows(job, other, folder) {
  const releases = { 'this release': MAIN, [other]: join(other, 'dist/bin/stripmap.js') };
  const times = Object.keys(releases).map(() => []);
  for (let run = 0; run < PAIRS; run++) {
    for (const [at, main] of Object.values(releases).entries())
      times[at].push(measure(stripmapAt(main, 'build', job, '-o', join(folder, `paired-${at}`))).seconds);
  }
  const median = (seconds) => seconds.sort((a, b) => a - b)[PAIRS >> 1];
  return Object.keys(releases).map((name, at) => ({ name: `${basename(job)}, ${name}`, seconds: median(times[at]) }));
}

function startRows() {
  const bare = measure(BARE_NODE, { runs: 11 }).seconds;
  const resect = 'resect --a 0,0 --b 500,0 --angle 90 --distance-a 300'.split(' ');
  return [['--help'], resect].map((words) => ({
    name: `${words[0]}, beyond bare Node`,
    seconds: rounded(measure(stripmap(...words), { runs: 11 }).seconds - bare, 3),
  }));
}

export function run() {
  return inScratchFolder((folder) => {
    const rows = existsSync(VALLEY) ? [buildRow('valley', VALLEY, join(folder, 'valley'), 5)] : [];
    for (const km of [2, 20]) {
      writeFileSync(join(folder, `${km}.csv`), stripCsv(km * 1000 * SHOTS_PER_METRE));
      rows.push(buildRow(`${km} km strip`, join(folder, `${km}.csv`), join(folder, `${km}`), km === 2 ? 3 : 1));
    }
    const job = existsSync(VALLEY) ? VALLEY : join(folder, '2.csv');
    const other = process.env.BENCH_AGAINST;
    return [...rows, ...(other ? pairedRows(job, other, folder) : []), ...startRows()];
  });
}
