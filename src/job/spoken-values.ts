// A job's values as a surveyor would say them, turned into the words that the schema knows.

import { readChainage } from '../formats/text/chainage.js';
import { plainFigures } from '../formats/text/characters.js';

type Settings = Record<string, unknown>;
type Change = (text: string, inList: boolean) => unknown;

const SWITCH = { true: '是 开 要 on yes', false: '否 关 不要 off no' };
const LANGUAGES = { zh: '中文 汉语 简体中文 chinese cn zh-cn', en: '英文 英语 english en-us en-gb' };
const UNITS = {
  m: '米 metre metres meter meters',
  ft: '英尺 foot feet',
  'us-ft': '美国英尺 us-feet us-survey-foot us-survey-feet survey-feet',
};

/** For each key, its words and what else each is called. Letter case, spaces and hyphens do not count. */
const WORDS: Record<string, Record<string, string>> = {
  language: LANGUAGES,
  units: UNITS,
  drawingUnits: UNITS,
  angles: { dms: '度分秒 d.mmss', degrees: '度 十进制度 deg degree', gon: '百分度 gons grad grads' },
  'traverse.class': {
    mapping: '图根 图根级 图根导线',
    'grade-3': '三级 三级导线 3级',
    'grade-2': '二级 二级导线 2级',
    'grade-1': '一级 一级导线 1级',
    'fourth-order': '四等 四等导线 4等',
  },
  'traverse.method': { classical: '近似平差 简易平差 bowditch', 'least-squares': '严密平差 最小二乘 最小二乘法' },
  'levelling.class': {
    mapping: '图根 图根级 图根水准',
    'third-order': '三等 三等水准 3等',
    'fourth-order': '四等 四等水准 4等',
    'mine-1': '井下一级',
    'mine-2': '井下二级',
  },
  'contours.method': { smooth: '光滑 平滑', linear: '折线 线性' },
  'sheets.paper': { auto: '自动' },
  'pdf.colour': { black: '黑白 黑色', colour: '彩色 color' },
  'design.level': { balance: '平衡 填挖平衡 挖填平衡' },
  'codes.*.ground': SWITCH,
  'codes.*.breakline': SWITCH,
  'codes.*.join': SWITCH,
  'reduction.gaussKruger': SWITCH,
  'volumes.curvature': SWITCH,
  'surface.control': SWITCH,
  'sections.mainPoints': SWITCH,
  'sheets.index': SWITCH,
  'sheets.checkPlot': SWITCH,
  profile: SWITCH,
  sections: SWITCH,
};

/** Lengths in the units of the drawings. */
const DRAWING_LENGTHS = `contours.interval sections.interval sections.left sections.right sheets.width design.level
  volumes.strip volumes.grid stakes.interval stakes.offsets stakes.tolerance`.split(/\s+/);
const SECTION_LENGTHS = 'from drop width rise depth height bottom'.split(' ').map((key) => `design.section.**.${key}`);
/** Lengths that are always metres. */
const METRE_LENGTHS = `surface.maxEdge surface.thin tolerances.distance tolerances.position tolerances.height
  reduction.projectionHeight reduction.meanHeight codes.*.longestStep`.split(/\s+/);
const SECONDS = ['instrument.angle', 'tolerances.faces', 'tolerances.rounds', 'traverse.class.angular'];
const SCALES = ['scale', 'profile.scale', 'profile.verticalScale', 'sections.scale', 'traverse.class.relative'];
const CHAINAGES = ['sections.at', 'sheets.breaks'];

/** What parts the items of a list that has no brackets. Among numbers, a bare comma may be a decimal one. */
const LISTS: Record<string, RegExp> = {
  'traverse.route': /[,，、；]/,
  'sheets.breaks': /[,，、；]/,
  'sections.at': /, |,(?=[A-Za-z])|[，、；]/,
  'stakes.offsets': /, |[，、；]/,
};

/** How many of each unit make one of the key's own. So `1 m` in a job that is drawn in feet is still refused. */
type Units = Record<string, number>;
const METRES: Units = { m: 1, 米: 1, cm: 100, 厘米: 100, 公分: 100, mm: 1000, 毫米: 1000 };
const FEET: Units = { ft: 1, 英尺: 1, "'": 1 };
const ARC_SECONDS: Units = { '"': 1, '″': 1, '”': 1, "''": 1, 秒: 1 };

const plain = (word: string): string => word.normalize('NFKC').toLowerCase().replace(/[-_ ]/g, '');
const isGroup = (value: unknown): value is Settings => value?.constructor === Object;

/**
 * Changes the text at a path, or each text of a list there, which may become several. `*` stands for any key, and `**`
 * for any depth above the next.
 */
function changed(value: unknown, path: readonly string[], change: Change, inList: boolean = false): unknown {
  const [first, ...rest] = path;
  if (typeof value === 'string') return first === undefined ? change(value, inList) : value;
  if (Array.isArray(value))
    return value.flatMap((item) =>
      typeof item === 'string' ? changed(item, path, change, true) : [changed(item, path, change)],
    );
  if (!isGroup(value)) return value;
  const below = (key: string, item: unknown): unknown => {
    if (first === '**') return changed(item, key === rest[0] ? rest.slice(1) : path, change);
    return first === key || first === '*' ? changed(item, rest, change) : item;
  };
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, below(key, item)]));
}

/** `init` lists each choice in both languages, and `grade-2 二级` is copied whole. Its comment may touch the value. */
function wordFor(typed: string, words: Record<string, string>): unknown {
  const text = typed.replace(/[#＃].*/, '').trim();
  const means = (word: string, said: string): boolean =>
    [word, ...words[word].split(' ')].map(plain).includes(plain(said));
  const found = Object.keys(words).find(
    (word) => means(word, text) || text.split(/\s+/).every((said) => means(word, said)),
  );
  return found === 'true' || found === 'false' ? found === 'true' : (found ?? typed);
}

function measure(text: string, units: Units): unknown {
  const [, figures, unit] = /^([-+]?[\d.]+(?:,\d\d?|e[-+]?\d+)?) ?(\D+)$/.exec(plainFigures(text).toLowerCase()) ?? [];
  const value = Object.hasOwn(units, unit) ? Number(figures.replace(',', '.')) / units[unit] : Number.NaN;
  return Number.isFinite(value) ? Number(value.toPrecision(15)) : text;
}

/** `1比500`, `1 in 500` and `1:1,000`. */
function ratio(text: string): string {
  const [, figures] = /^1 ?(?:[:/∶比]|in) ?(\d{1,3}(?:[, ]\d{3})+|\d+)$/.exec(plainFigures(text)) ?? [];
  return figures ? `1:${figures.replace(/[, ]/g, '')}` : text;
}

function chainage(text: string): unknown {
  const read = /[+＋]/.test(text) ? readChainage(text) : undefined;
  return read && read.occurrence === undefined ? read.chainage : text;
}

const itemsOf = (text: string, between: RegExp): string[] => text.split(between).flatMap((item) => item.trim() || []);

/** In brackets only `、` is left to part items. An item with a comma was put in quotes to keep it whole. */
function listed(text: string, between: RegExp, inList: boolean): string | string[] {
  const parting = inList ? /、/ : between;
  return parting.test(text) ? itemsOf(text, parting) : text;
}

/** `- A、B、C` and `- C、D、E` under `traverse.route` are two traverses, and must not run together. */
function withRoutesApart(settings: Settings): Settings {
  const { traverse } = settings;
  if (!isGroup(traverse) || !Array.isArray(traverse.route)) return settings;
  const { route } = traverse;
  if (route.length < 2 || !route.every((item) => typeof item === 'string' && item.includes('、'))) return settings;
  return { ...settings, traverse: { ...traverse, route: route.map((item) => [item]) } };
}

export function withSpokenValues(typed: Settings): Settings {
  let settings = withRoutesApart(typed);
  const read = (keys: readonly string[], change: Change): void => {
    for (const key of keys) settings = changed(settings, key.split('.'), change) as Settings;
  };
  for (const [key, words] of Object.entries(WORDS)) read([key], (text) => wordFor(text, words));
  // A name or a code may hold any sign, so `excludedPoints` parts its entries further, where the shots are known.
  read(['surface.exclude'], (text, inList) => (inList ? text : listed(text, /[,，、]/, false)));
  for (const [key, between] of Object.entries(LISTS)) read([key], (text, inList) => listed(text, between, inList));
  const own = /ft$/i.test(String(settings.drawingUnits)) ? FEET : METRES;
  read([...DRAWING_LENGTHS, ...SECTION_LENGTHS], (text) => measure(text, own));
  read(METRE_LENGTHS, (text) => measure(text, METRES));
  read(SECONDS, (text) => measure(text, ARC_SECONDS));
  read(SCALES, ratio);
  read(CHAINAGES, chainage);
  return settings;
}
