// The job file that `init` writes, changed as a new user changes it in Notepad.
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { jobText } from '../../src/init/init.js';
import { parseJob } from '../../src/job/job.js';
import { settingsText } from '../../src/job/settings-text.js';
import { patchedFile, settingsIn } from '../../src/workbench/settings-file.js';
import { stripmap } from '../support/cli.js';
import { folderWith } from '../support/jobs.js';

const remark = { code: 'test', en: 'a book', zh: '手簿' };
const WRITTEN = jobText('路', [{ file: 'day1.raw', role: 'observations', remark }], {}, 'zh');
const settingsOf = (text) => parseJob('job.yaml', Buffer.from(text)).settings;

function edited(from, to) {
  if (from === 'end') return WRITTEN + to;
  expect(WRITTEN).toMatch(from);
  return WRITTEN.replace(from, to);
}
const lineOf = (text, piece) => text.split('\n').findLastIndex((line) => line.includes(piece)) + 1;
const twoFiles = { observations: [{ file: 'day1.raw' }, { file: 'day2.raw' }] };
const excluded = { surface: { exclude: ['1042', '1043'] } };
const both = { codes: { 23: '道路边线', 999: { ground: false } } };

describe('what is clear is accepted', () => {
  it.each([
    [/# (?=23|999)/g, '', both],
    [/#(?= 23| 999)/g, '', both],
    [/# (23.*\n) {2}#/, '$1  ', both],
    [/ {2}# (23.*\n) {2}#/, ' $1 ', both],
    [/#(?= exclude)/, '', excluded],
    ['# 23: 道路边线', '23:道路边线', { codes: { 23: '道路边线' } }],
    ['# 23: 道路边线', '路1:道路边线', { codes: { 路1: '道路边线' } }],
    ['# 23: 道路边线', '“007”：道路边线', { codes: { '007': '道路边线' } }],
    ['# 23: 道路边线', '"23":road-edge', { codes: { 23: 'road-edge' } }],
    ['codes:', 'codes: {23:道路边线，“999”：{ground:false}}', both],
    ['codes:', 'codes：｛"23"：道路边线，999：｛ground：false｝｝', both],
    ['codes:', 'codes: {40: {label: 仓库，已拆}}', { codes: { 40: { label: '仓库，已拆' } } }],
    ['# exclude: [1042, 1043]', 'exclude: 1042, 1043', excluded],
    ['# exclude: [1042, 1043]', 'exclude：1042、1043', excluded],
    ['# exclude: [1042, 1043]', 'exclude: ["1042"，“1043”]', excluded],
    ['# exclude: [1042, 1043]', 'exclude: 【1042，1043】', excluded],
    ['class: mapping', 'class: 二级', { traverse: { class: 'grade-2' } }],
    ['class: mapping', 'class: Grade 1', { traverse: { class: 'grade-1' } }],
    ['method: classical', 'method: 严密平差', { traverse: { method: 'least-squares' } }],
    ['method: classical', 'method: least squares', { traverse: { method: 'least-squares' } }],
    ['language: zh', 'language: English', { language: 'en' }],
    ['scale: 200', 'scale: 1：500', { scale: 500 }],
    ['scale: 200', 'scale:\n  1:500', { scale: 500 }],
    ['interval: 0.5', 'interval: 1m', { contours: { interval: 1 } }],
    ['# left: 20', 'left: 15 米', { sections: { left: 15 } }],
    ['interval: 0.5', 'interval: 0.5\n  method: 折线', { contours: { method: 'linear' } }],
    ['  # left: 20', '   left: 15', { sections: { interval: 20, left: 15 } }],
    ['title: 路', 'title: Mill Lane: north end', { title: 'Mill Lane: north end' }],
    ['title: 路', "title: O'Neil lot #3  # as on the deed", { title: "O'Neil lot #3" }],
    ['title: 路', 'title: [二期] 河滨路', { title: '[二期] 河滨路' }],
    ['title: 路', 'title: 【二期】河滨路：北段', { title: '【二期】河滨路：北段' }],
    ['date:', 'date:2026-03-01', { date: '2026-03-01' }],
    [/day1.raw.*/, '$&\n  -day2.raw', twoFiles],
    [/day1.raw.*/, '$&\n- day2.raw', twoFiles],
    [/day1.raw.*/, '"D:\\new\\day1.raw"', { observations: [{ file: 'D:\\new\\day1.raw' }] }],
    ['end', '＃ 备注\nnotes:\n  - 坐标系统：独立\n  - Datum: assumed', { notes: ['坐标系统：独立', 'Datum: assumed'] }],
    ['end', 'notes: [雨天施测，仅供参考]', { notes: ['雨天施测，仅供参考'] }],
    ['end', 'notes: |-\n  注：甲\n  B:2', { notes: ['注：甲\nB:2'] }],
    ['end', 'notes:\n  1. 雨天施测\n  2、等高距：0.5 米', { notes: ['1. 雨天施测', '2、等高距：0.5 米'] }],
    ['end', 'notes:\n  Shot in rain, to\n  0.5 m only', { notes: ['Shot in rain, to 0.5 m only'] }],
    ['end', 'surface.exclude: [1042, 1043]', excluded],
    ['end', 'surface.exclude：1042、1043', excluded],
    ['end', 'sheets.paper:A3\nsheets.checkPlot.scale: 500', { sheets: { paper: 'A3', checkPlot: { scale: 500 } } }],
    ['end', 'sections.left: 15', { sections: { interval: 20, left: 15 } }],
    ['end', 'levelling.class: 四等', { levelling: { class: 'fourth-order' } }],
    ['class: mapping', 'class: grade-2 二级', { traverse: { class: 'grade-2' } }],
    ['class: mapping  #', 'class: 二级#', { traverse: { class: 'grade-2' } }],
    ['scale: 200', 'scale: 1比500', { scale: 500 }],
    ['scale: 200', 'scale: 1 : 500', { scale: 500 }],
    ['scale: 200', 'scale: 1:1,000', { scale: 1000 }],
    ['interval: 0.5', 'interval: 25cm', { contours: { interval: 0.25 } }],
    ['end', 'tolerances: {height: 30 mm, faces: 20″}', { tolerances: { height: 0.03, faces: 20 } }],
    ['end', 'instrument:\n  angle: 2秒', { instrument: { angle: 2 } }],
    ['# left: 20', 'at: K0+035，K1＋072.5', { sections: { at: [35, 1072.5] } }],
    ['# left: 20', 'at: 35,5', { sections: { at: [35.5] } }],
    ['end', 'stakes:\n  offsets: -3.75m，3.75m', { stakes: { offsets: [-3.75, 3.75] } }],
    [
      'end',
      'design:\n  section:\n    top: [{width: 3m, rise: -6cm}]\n    cut: 1 : 1.5',
      { design: { section: [{ top: [{ width: 3, rise: -0.06 }], cut: [{ m: 1.5 }] }] } },
    ],
    ['# exclude: [1042, 1043]', 'exclude: ["CK,1", TR PI]', { surface: { exclude: ['CK,1', 'TR PI'] } }],
    ['# 23: 道路边线', '24、25：陡坎', { codes: { '24、25': '陡坎' } }],
    ['# exclude: [1042, 1043]', 'exclude: ["路，边", "1 2"]', { surface: { exclude: ['路，边', '1 2'] } }],
    ['class: mapping', 'route: [A、B、C]', { traverse: { route: ['A', 'B', 'C'] } }],
    ['class: mapping', 'route:\n    - A、B\n    - B、C', { traverse: { route: [[...'AB'], [...'BC']] } }],
    ['interval: 0.5', 'interval: 1e0 m', { contours: { interval: 1 } }],
    ['interval: 0.5', 'interval: 1.1 cm', { contours: { interval: 0.011 } }],
    ['title: 路', 'title: Plan, scale: 1 : 500', { title: 'Plan, scale: 1 : 500' }],
    ['end', 'notes: "Banks, slope: 1 : 2"', { notes: ['Banks, slope: 1 : 2'] }],
    ['end', 'notes:\n  - 依据：\n    1、规范\n  2、合同', { notes: ['依据： 1、规范', '2、合同'] }],
    ['end', 'notes:\n  Shot on\n  12. March', { notes: ['Shot on 12. March'] }],
    ['end', 'notes: See\n  1) a', { notes: ['See 1) a'] }],
    ['end', 'notes: |-\n  －注', { notes: ['－注'] }],
    ['# 999: {ground: false}', '999: {ground: 否, join: no}', { codes: { 999: { ground: false, join: false } } }],
    [/day1.raw.*/, '$&\n  － day2.raw', twoFiles],
  ])('%s as %j', (from, to, meant) => {
    expect(settingsOf(edited(from, to))).toMatchObject(meant);
  });

  it('with the # taken off the examples of an earlier release', () => {
    const text =
      'points: a.csv\nsections: {left: 5}\n\n# Codes:\n codes: {"23": wall}\n# Heights:\n surface: {exclude: ["7"]}';
    expect(settingsOf(text)).toMatchObject({ codes: { 23: 'wall' }, surface: { exclude: ['7'] } });
  });

  it.each([
    WRITTEN,
    'codes:\n  A:1: wall\n',
    'edits:\n  - do: drop\n    points: [\n      12@a.gsi:57\n    ]\n  - {do: correct, hz: 12:34:56, why: "a，b: c"}\n',
    'sections:\n scale: 100\nnotes:\n- a\n',
    'a:\n   b:\n    - c: 1\n      d: [1:1.5, "e，f"]\n',
  ])('and YAML is left as it is (%#)', (text) => expect(settingsText('job.yaml', Buffer.from(text)).text).toBe(text));
});

it('shows the workbench a key that was typed with dots, and lets it change that', () => {
  const typed = Buffer.from(`${WRITTEN}sheets.paper: A3\nsurface.maxEdge: 30\n`);
  expect(settingsIn('job.yaml', typed)).toMatchObject({ sheets: { paper: 'A3' }, surface: { maxEdge: '30' } });
  const changed = patchedFile('job.yaml', typed, ['sheets', 'paper'], 'A1');
  expect(settingsOf(changed)).toMatchObject({ sheets: { paper: 'A1' }, surface: { maxEdge: 30 } });
});

describe('what is not clear is refused, with its line and the nearest word', () => {
  it.each([
    ['scale: 200', '比例尺: 500', '比例尺', 'Did you mean "scale"'],
    ['end', '等高距：1', '等高距', 'Did you mean "contours.interval"'],
    ['end', 'exclude: [7]', 'exclude', 'Did you mean "surface.exclude"'],
    ['organisation:', 'organization: Acme', 'Acme', 'Did you mean "organisation"'],
    ['end', 'contours:\n  method: linear', 'contours:', `"contours" on line ${lineOf(WRITTEN, 'contours:')}`],
    ['interval: 0.5', 'interval: 2ft', '2ft', 'must be a number'],
    ['end', 'design:\n  section: {fill: 1:1,5}', '1:1,5', '"5" belongs to no key'],
    ['end', 'stakes: {offsets: -3, 3}', 'offsets', '"3" belongs to no key'],
    ['end', 'design:\n  section:\n    top: [{width: 3m, slope: -2cm}]', '-2cm', 'slope'],
    ['class: mapping', 'class: grade-2 一级', 'grade-2 一级', 'cannot be'],
    ['end', 'contours.interval: 1', 'contours.interval', `"interval" on line ${lineOf(WRITTEN, 'interval: 0.5')}`],
    ['end', 'scale.plan: 1', 'scale.plan', `"scale" on line ${lineOf(WRITTEN, 'scale:')}`],
    ['end', 'surface.exlude: [7]', 'exlude', 'Did you mean "exclude"'],
    ['end', 'surface.maxEdge: far', 'far', 'must be a number'],
    ['# 999: {ground: false}', '999: ground: false', '999: g', 'two keys'],
    ['interval: 0.5', 'interval: 1m\ndrawingUnits: ft', '1m', 'must be a number'],
    ['class: mapping', 'class: 三等', '三等', 'one of mapping, grade-3'],
    ['scale: 200', 'scale = 500', 'scale =', 'no colon'],
    ['scale: 200', 'scale 500', 'scale 5', 'no colon'],
    ['# 23: 道路边线', '23: {ground: false', '23: {', 'Add "}"'],
    ['title: 路', 'title: "河滨路', '河滨路', 'quotation mark'],
    ['scale: 200', 'scale: 200\n    paper: A3', 'paper', 'indented under line'],
    // The plan's scale, or the sections'?
    ['# right: 20', 'right: 20\n scale: 100', 'scale: 100', 'not in line'],
  ])('%s as %j', (from, to, piece, remedy) => {
    const text = edited(from, to);
    expect(() => settingsOf(text)).toThrow(`job.yaml:${lineOf(text, piece)}: `);
    expect(() => settingsOf(text)).toThrow(remedy);
  });

  const built = (lines) => {
    const points = 'name,north,east,height,code\n1,0,0,1,23\n2,9,0,2,23\n3,0,9,3,\n';
    const folder = folderWith({ 'job.yaml': `language: zh\npoints: a.csv\n${lines}`, 'a.csv': points });
    return stripmap('build', folder, '-o', join(folder, 'out'));
  };

  it.each([
    ['codes: {23: 道路边钱}', '是否应为“道路边线”'],
    ['codes: {23: 电线杆子啊}', '是否应为“电线'],
    ['codes: {23: road-egde}', '是否应为“road-edge”'],
    ['codes: {23: 飞机场}', '陡坎、一般房屋'],
    ['scael: 500', '是否应为“scale”'],
  ])("in the job's language, and briefly: %s", async (lines, remedy) => {
    const { code, stderr } = await built(lines);
    expect([code, stderr]).toEqual([2, expect.stringContaining('错误：job.yaml:3: ')]);
    expect(stderr).toContain(remedy);
    expect(stderr.length).toBeLessThan(200);
  });
});
