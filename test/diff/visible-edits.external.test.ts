import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { diffDrawings } from '../../src/diff/diff.js';
import { groupKind } from '../../src/dxf/read/groups.js';
import { read } from '../support/dxf.js';
import { ROOT, scratchFolder } from '../support/shared.js';

const file = join(scratchFolder(), 'sample.dxf');
const ezdxf = (command, ...rest) =>
  execFileSync('/usr/bin/python3', [join(ROOT, 'test/diff/visible-edits.py'), command, file, ...rest], {
    encoding: 'utf8',
    stdio: 'pipe',
  });

/** Groups that ezdxf leaves out at these values, and that would otherwise go untried. */
const LEFT_OUT = [
  ['AcDbLeader\n', ' 75\n1\n'],
  ['Defpoints\n(?=100\nAcDbLine)', ' 60\n0\n'],
];

/** `[line index, new value, description]`, with one or two for every number of every entity. */
function editsOf(lines) {
  let type = '';
  return lines.flatMap((value, at) => {
    const code = at % 2 && at > lines.indexOf('BLOCKS') && at < lines.indexOf('OBJECTS') ? Number(lines[at - 1]) : -1;
    if (code === 0) type = value;
    if (!/^(real|int|flag)/.test(groupKind(code))) return [];
    const others = groupKind(code) === 'real' || Number(value) === 0 ? [Number(value) + 1] : [Number(value) + 1, 0];
    return others.map((other) => [at, String(other), `${type} ${code}: ${value} → ${other}`]);
  });
}

it('misses no edit of one number that changes what ezdxf draws', () => {
  ezdxf('sample');
  const text = LEFT_OUT.reduce(
    (rest, [after, group]) => rest.replace(new RegExp(after), `$&${group}`),
    readFileSync(file, 'utf8'),
  );
  writeFileSync(file, text);
  const [original, lines] = [read(text), text.split('\n')];
  // An insert that denies the attributes which follow it is a broken file, and programs read it as they please.
  const edits = editsOf(lines).filter(([, , what]) => !what.startsWith('INSERT 66'));
  const passed = edits.filter(([at, value]) => diffDrawings(original, read(lines.with(at, value).join('\n'))).equal);
  // The judge must see this one, or it sees nothing.
  const control = edits.find(([, , what]) => what.startsWith('CIRCLE 40'));
  const visible = JSON.parse(ezdxf('judge', JSON.stringify([control, ...passed])));
  expect(visible.map(([, , what]) => what)).toEqual([control[2]]);
});
