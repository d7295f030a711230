import { catalogue } from './message.js';

export const terrainMessages = catalogue({
  wideTriangles: {
    en: 'The surface spans up to {length} m with no shot, so its contours are a guess there. To leave such ground blank, set surface.maxEdge.',
    zh: '三角网中最长有 {length} m 没有测点，该处等高线只是推测。如需留空，请设置 surface.maxEdge。',
  },
  rowsJoined: {
    en: '{shots} shots stand in {rows} rows, about {apart} m apart. Like shots were joined from row to row, {byCode} pairs by code and {byShape} by shape, so that the surface carries bed and banks along. To treat them as scattered shots, set sections.rows to false (--scattered).',
    zh: '有 {shots} 个测点排成 {rows} 排断面，间距约 {apart} m。已将相邻断面的对应点相连（按编码 {byCode} 对，按形状 {byShape} 对），使沟底和岸坡在地面模型中连续。如需按散点处理，请将 sections.rows 设为 false（--scattered）。',
  },
  noSurface: {
    en: 'There is no surface, so there are no contours or ground lines: it needs three ground shots with heights that are not in one line, and there are {count} shots.',
    zh: '未能建立地面模型，因此没有等高线和地面线：至少需要三个不共线且有高程的地面点，现有 {count} 个。',
  },
  noTriangleShortEnough: {
    en: 'There is no surface: every triangle has an edge longer than {maxEdge} m. Raise surface.maxEdge (--max-edge), or leave it out.',
    zh: '未能建立地面模型：所有三角形都有长于 {maxEdge} m 的边。请加大或删去 surface.maxEdge（--max-edge）。',
  },
  allCutAway: {
    en: 'There is no surface: none of it lies inside the boundaries and outside the holes. Check their coordinates.',
    zh: '未能建立地面模型：边界以内、空洞以外没有任何地面。请检查边界和空洞的坐标。',
  },
  duplicateHeights: {
    en: 'Ground shots at one place differ in height: {pairs}. The surface uses the first of each pair. To use the other, name the first in surface.exclude.',
    zh: '同一位置的地面点高程不一致：{pairs}。地面模型采用每对中的前一点；若要采用后一点，请将前一点列入 surface.exclude。',
  },
  heightPair: { en: '{first} and {second} by {difference} m', zh: '{first} 与 {second} 相差 {difference} m' },
  crossingHeights: {
    en: 'Breaklines cross at different heights: {pairs}. Check the codes and the order of their shots.',
    zh: '地性线相交处高程不一致：{pairs}。请检查编码和连线顺序。',
  },
  breaklinesLost: {
    en: 'The triangles could not follow these breaklines, which run within a millimetre of others: {segments}. Remove the lines that are drawn twice.',
    zh: '以下地性线与其他线相距不足 1 mm，三角网未能沿其构建：{segments}。请删去重复的线。',
  },
  heightsFromLine: {
    en: 'These breakline points have no ground height, and take one from their neighbours on the line: {names}.',
    zh: '以下地性线点没有地面高程，已按线上相邻点内插：{names}。',
  },
  lineFollowsSurface: {
    en: 'These breakline points have no ground height, so their part of the line does not shape the surface: {names}.',
    zh: '以下地性线点没有地面高程，所在线段不参与构网：{names}。',
  },
  offSurface: {
    en: 'These ground shots are too far from the others to be part of the surface: {names}. Check their coordinates, or set surface.maxEdge (--max-edge) to reach them.',
    zh: '以下地面点距其他点过远，未参与构网：{names}。请检查其坐标，或设置 surface.maxEdge（--max-edge）将其连入。',
  },
  insideGivenSurface: {
    en: 'These ground shots lie on a given surface, whose faces are kept, so they do not shape the ground: {names}.',
    zh: '以下地面点位于已有三角网范围内；该三角网保持不变，这些点不参与构网：{names}。',
  },
  surfacesOverlap: {
    en: 'Surface {name} overlaps an earlier surface, and is not used. To use it, give it in a file without the other.',
    zh: '三角网 {name} 与前面的三角网重叠，未予采用。如需采用，请将其单独存为一个文件。',
  },
  facesMixed: {
    en: 'Faces of surface {name} lie over each other at different heights on at least {area} m². The surface there is a mixture of them, so its contours, sections and volumes are wrong. Ask for the surface alone, without other layers or solids.',
    zh: '曲面 {name} 的三角面至少有 {area} m² 相互重叠且高程不同。该处曲面由各层混合而成，等高线、断面和方量均不可靠。请索取不含其他层面或实体的单一曲面。',
  },
  wildHeight: {
    en: 'Point {name} has a height of {height} m, but the ground around is at about {usual} m. Correct it, or name the point in surface.exclude.',
    zh: '点 {name} 的高程为 {height} m，而测区地面高程约为 {usual} m。请改正，或将该点列入 surface.exclude。',
  },
  wildHeights: {
    en: 'Point {name} has a height of {height} m, but the ground around is at about {usual} m. Correct the heights of {names}, or name them in surface.exclude.',
    zh: '点 {name} 的高程为 {height} m，而测区地面高程约为 {usual} m。请改正 {names} 的高程，或将这些点列入 surface.exclude。',
  },
  tooManyLevels: {
    en: 'An interval of {interval} m gives {count} contour levels, and the most is {limit}. Point {name}, at {height} m, is the farthest from the usual height. Correct it or name it in surface.exclude, or widen contours.interval (--interval).',
    zh: '等高距 {interval} m 将产生 {count} 级等高线，上限为 {limit}。点 {name}（高程 {height} m）偏离一般高程最远。请改正该点或将其列入 surface.exclude，或加大 contours.interval（--interval）。',
  },
  badInterval: {
    en: 'The contour interval must be 0.001 m or more, not {interval}. Change contours.interval (--interval).',
    zh: '等高距不得小于 0.001 m，现为 {interval}。请修改 contours.interval（--interval）。',
  },
  spikeAbove: {
    en: 'Point {name} stands {difference} m above the ground around it. If it is wrong or not on the ground, name it in surface.exclude.',
    zh: '点 {name} 比周围地面高 {difference} m。若高程有误或不是地面点，请将其列入 surface.exclude。',
  },
  spikeBelow: {
    en: 'Point {name} lies {difference} m below the ground around it. If it is wrong or not on the ground, name it in surface.exclude.',
    zh: '点 {name} 比周围地面低 {difference} m。若高程有误或不是地面点，请将其列入 surface.exclude。',
  },
  moreSpikes: {
    en: '{count} more heights stand out from their neighbours: {names}.',
    zh: '另有 {count} 个点的高程与周围明显不符：{names}。',
  },
  thinned: {
    en: 'Thinning kept {kept} of {count} ground points. The largest height error that it left is {error} m.',
    zh: '抽稀后保留 {count} 个地面点中的 {kept} 个，最大高程误差为 {error} m。',
  },
});
