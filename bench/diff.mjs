// Times the diff of simulated drawings, against the time that ezdxf needs only to load them: reading and comparing in
// the library, and the whole command, which also sets V8's flags.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { measure, stripmap } from './measure.mjs';

const DIST = new URL('../dist/', import.meta.url);
const SIZES = [20_000, 200_000];

/** Where entity `index` is drawn in the new drawing, as an offset from its old place. */
const CASES = {
  equal: () => [0, 0],
  'all shifted together': () => [123.456, -78.9],
  'each moved its own way': (index) => [0.05 + 0.3 * Math.abs(Math.sin(index)), 0.3 * Math.cos(index * 1.7)],
};

function entity(index, [dx, dy]) {
  const x = 40_387_000 + Math.floor(index / 40) * 3 + dx;
  const y = 3_551_000 + (index % 40) * 3 + dy;
  const at = (code, east = 0, north = 0) =>
    `${code}\n${(x + east).toFixed(4)}\n${code + 10}\n${(y + north).toFixed(4)}\n`;
  const start = (type, marker) =>
    `0\n${type}\n5\n${(index + 256).toString(16)}\n100\nAcDbEntity\n8\nL${index % 7}\n100\nAcDb${marker}\n`;
  return [
    () => `${start('LINE', 'Line')}${at(10)}${at(11, 1, (index % 13) / 10)}`,
    () => `${start('POINT', 'Point')}${at(10)}30\n${(index % 997) / 10}\n`,
    () => `${start('TEXT', 'Text')}${at(10)}40\n0.4\n1\n${(index % 9973) / 100}\n100\nAcDbText\n`,
    () => `${start('CIRCLE', 'Circle')}${at(10)}40\n0.5\n`,
    () => `${start('LWPOLYLINE', 'Polyline')}90\n4\n70\n0\n${at(10)}${at(10, 1)}${at(10, 1, 1)}${at(10, 2, 1)}`,
  ][index % 5]();
}

function writeDrawing(path, count, offset, reversed) {
  const entities = Array.from({ length: count }, (_, index) => entity(index, offset(index)));
  const header = '0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1018\n9\n$HANDSEED\n5\nFFFFFF\n0\nENDSEC\n';
  writeFileSync(
    path,
    `${header}0\nSECTION\n2\nENTITIES\n${(reversed ? entities.reverse() : entities).join('')}0\nENDSEC\n0\nEOF\n`,
  );
  return path;
}

/** In a process of its own, and without the time to start it. */
function timeDiff(files) {
  const script = `
    import { readFileSync } from 'node:fs';
    import { readDxf } from '${new URL('dxf/read/read.js', DIST)}';
    import { diffDrawings } from '${new URL('diff/diff.js', DIST)}';
    const [clock, cpu] = [performance.now(), process.cpuUsage()];
    const [before, after] = process.argv.slice(1).map((file) => readDxf(file, readFileSync(file)));
    const { changes } = diffDrawings(before, after);
    const { user, system } = process.cpuUsage(cpu);
    console.log(JSON.stringify({
      seconds: (performance.now() - clock) / 1000, cpu: (user + system) / 1e6,
      megabytes: process.resourceUsage().maxRSS / 1024,
      moved: changes.filter((change) => change.shift).length, changes: changes.length,
    }));`;
  const result = spawnSync(process.execPath, ['--input-type=module', '-e', script, ...files], { encoding: 'utf8' });
  if (result.status !== 0) throw new Error(result.stderr);
  return JSON.parse(result.stdout);
}

/** CPU seconds, or undefined where ezdxf is not installed. */
function timeEzdxf(files) {
  const script =
    'import ezdxf, sys, time\nt = time.process_time()\nd = [ezdxf.readfile(f) for f in sys.argv[1:]]\nprint(time.process_time() - t)';
  for (const python of ['python3', '/usr/bin/python3']) {
    const result = spawnSync(python, ['-c', script, ...files], { encoding: 'utf8' });
    if (result.status === 0) return Number(result.stdout);
  }
  return undefined;
}

export function run() {
  const folder = mkdtempSync(join(tmpdir(), 'stripmap-bench-'));
  const rounded = (value) => (value === undefined ? '' : Number(value.toFixed(2)));
  const rows = [];
  try {
    for (const count of SIZES) {
      const old = writeDrawing(join(folder, 'old.dxf'), count, CASES.equal, false);
      let ezdxf;
      for (const [name, offset] of Object.entries(CASES)) {
        const files = [old, writeDrawing(join(folder, 'new.dxf'), count, offset, true)];
        const { seconds, cpu, megabytes, moved, changes } = timeDiff(files);
        const expected = name === 'equal' ? 0 : count;
        if (changes !== expected || moved !== expected)
          throw new Error(`${name}: ${changes} changes, ${moved} of them moves`);
        const command = measure(stripmap('diff', ...files), { exit: expected > 0 ? 1 : 0 });
        ezdxf ??= timeEzdxf(files);
        const small = rows.find((row) => row.case === name);
        rows.push({
          case: name,
          entities: count,
          seconds: rounded(seconds),
          'CPU seconds': rounded(cpu),
          'CPU growth': rounded(small && cpu / small['CPU seconds']),
          'ezdxf load, CPU seconds': rounded(ezdxf),
          MB: Math.round(megabytes),
          'command, seconds': rounded(command.seconds),
          'command, MB': command.megabytes,
        });
      }
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  return rows;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.table(run());
