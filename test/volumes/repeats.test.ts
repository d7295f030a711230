import { join } from 'node:path';
import { expect, it } from 'vitest';
import { landXml } from '../formats/samples.js';
import { stripmap } from '../support/cli.js';
import { folderWith } from '../support/jobs.js';

/** The faces of a level square, in cells of 10 m. */
function sheet(north, east, cells, height = 1) {
  return Array.from({ length: cells * cells }, (_, cell) => {
    const at = (up, along) =>
      `${north + 10 * (Math.floor(cell / cells) + up)} ${east + 10 * ((cell % cells) + along)} ${height}`;
    return [
      [at(0, 0), at(0, 1), at(1, 1)],
      [at(0, 0), at(1, 1), at(1, 0)],
    ];
  }).flat();
}

function surfaceOf(faces) {
  const places = [...new Set(faces.flat())];
  const points = places.map((place, at) => `<P id="${at + 1}">${place}</P>`).join('');
  const corners = faces.map((face) => `<F>${face.map((place) => places.indexOf(place) + 1).join(' ')}</F>`).join('');
  return landXml(
    `<Surfaces><Surface name="S"><Definition surfType="TIN"><Pnts>${points}</Pnts><Faces>${corners}</Faces></Definition></Surface></Surfaces>`,
  );
}

const ground = sheet(1000, 2000, 5);

it.each([
  ['a sheet given twice', ground, 2500, []],
  ['an inner face given twice', [ground[24]], 2500, []],
  ['a sheet that only touches', sheet(1003, 2050, 1), 2600, []],
  ['a sheet wholly inside another', sheet(1021, 2022, 1), 2600, ['100.0']],
  ['a sheet across the outline', sheet(1013, 2046, 2), 2900, ['80.0']],
  ['a face folded over its neighbour', [['1020 2020 1', '1020 2030 1', '1022 2028 1']], 2510, ['10.0']],
])('counts repeated faces once and warns of overlaps: %s', async (_, more, cut, areas) => {
  const folder = folderWith({ 'a.xml': surfaceOf([...ground, ...more]) });
  const { stdout } = await stripmap('volume', join(folder, 'a.xml'), '--level', '0', '--json');
  const result = JSON.parse(stdout);
  expect(result.cut).toBeCloseTo(cut, 3);
  const warned = [...JSON.stringify(result.warnings).matchAll(/over each other on at least ([\d.]+)/g)];
  expect(warned.map((match) => match[1])).toEqual(areas);
});

const mixedAreas = (result) =>
  [...JSON.stringify(result.warnings).matchAll(/at different heights on at least ([\d.]+)/g)].map(([, area]) => area);

it.each([
  ['a sheet given twice', ground],
  ['a sheet inside another at its height', sheet(1021, 2022, 1)],
])("counts a job's ground once, with no warning: %s", async (_, more) => {
  const folder = folderWith({ 'a.xml': surfaceOf([...ground, ...more]), 'job.yaml': 'points: a.xml' });
  const result = JSON.parse((await stripmap('volume', folder, '--level', '0', '--json')).stdout);
  expect(result.cut).toBeCloseTo(2500, 3);
  expect(result.warnings).toEqual([]);
});

it.each([
  ['a sheet across the outline', sheet(1013, 2046, 2, 1.1), '80.0'],
  // Its sides cross no others, and it is too low to be taken for a spike.
  ['a face inside one other', [['1021 2024 1.1', '1021 2028 1.1', '1024 2028 1.1']], '6.0'],
])("warns where a job's ground or design has two heights: %s", async (_, more, area) => {
  const folder = folderWith({
    'a.xml': surfaceOf([...ground, ...more]),
    'b.xml': surfaceOf(sheet(990, 1990, 9, 0.5)),
    'ground.yaml': 'points: a.xml',
    'design.yaml': 'points: b.xml\ndesign: {surface: a.xml}\nscale: 1000',
  });
  const ofGround = await stripmap('volume', join(folder, 'ground.yaml'), '--level', '0', '--json');
  expect(mixedAreas(JSON.parse(ofGround.stdout))).toEqual([area]);
  const ofDesign = await stripmap('build', join(folder, 'design.yaml'), '-o', join(folder, 'out'), '--json');
  expect(mixedAreas(JSON.parse(ofDesign.stdout))).toEqual([area]);
});
