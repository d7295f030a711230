import { catalogue } from './message.js';

/** What is found when a design is set on the ground. */
export const worksMessages = catalogue({
  sideAt: { en: '{chainage} {side}', zh: '{chainage} {side}' },
  slopesWithoutCatch: {
    en: 'The side slope does not meet the surveyed ground at {places}. Those areas are unknown, and the intervals beside them are left out. Survey farther out, or steepen the slope.',
    zh: '{places} 的边坡与实测地面不相交，面积未知，相邻区间未计。请加宽测量范围，或改陡边坡。',
  },
  designWithoutGround: {
    en: 'The ground is not surveyed under all of the design at {places}. Those areas are unknown, and the intervals beside them are left out. Survey it, or raise surface.maxEdge.',
    zh: '{places} 的设计范围内有未测地面，面积未知，相邻区间未计。请补测，或加大 surface.maxEdge。',
  },
  slopeNotGiven: {
    en: 'The typical section has no {key} slope, and needs one at {places}. Those areas are unknown, and the intervals beside them are left out. Set design.section.{key}.',
    zh: '标准横断面未给出 {key} 边坡，而 {places} 需要。面积未知，相邻区间未计。请设置 design.section.{key}。',
  },
  sliverSlopes: {
    en: 'The side slope runs nearly parallel to the ground at {places}, and meets it up to {width} {unit} out. A small error in either moves it far. Ask the designer about a wall or a steeper slope.',
    zh: '{places} 的边坡与地面近于平行，最远至 {width} {unit} 处才相交，微小误差即可使其大幅移动。请与设计方确认是否设挡墙或改陡边坡。',
  },
  sectionsCross: {
    en: 'Neighbouring sections cross on the inside of the bend at {places}, so some ground is counted twice. Measure that stretch with a design surface.',
    zh: '{places} 弯道内侧的相邻断面相交，部分地面被重复计算。该段请改用设计面计算。',
  },
  designShort: {
    en: 'There is no design for {length} {unit} of the centreline: {ranges}. A design line is never extended. Complete it, or list these ranges under design.skip.',
    zh: '中线有 {length} {unit} 没有设计：{ranges}。设计线不作外延。请补全，或将这些区间列入 design.skip。',
  },
  designIsGround: {
    en: 'The design is within {within} m of the ground at {count} of {all} sections. The ground may have the works in it already, or be the design itself. Check which surface each file gives.',
    zh: '{all} 个断面中有 {count} 个的设计与地面相差不足 {within} m。地面数据可能已含工程，或本身就是设计面。请核对各文件所取的曲面。',
  },
  designInOtherUnit: {
    en: "The design's heights are {ratio} times the ground's, as feet and metres are. Set units on the file that is in feet.",
    zh: '设计高程是地面高程的 {ratio} 倍，恰为英尺与米之比。请为以英尺计的文件设置 units。',
  },
  designLengthInOtherUnit: {
    en: 'The design line is {ratio} times as long as the centreline, as feet and metres are. Set units on the file that is in feet.',
    zh: '设计线长度是中线的 {ratio} 倍，恰为英尺与米之比。请为以英尺计的文件设置 units。',
  },
  designFarAbove: {
    en: 'The design is at least {least} m above the ground at every section. Check its height datum and its units.',
    zh: '各断面的设计均高出地面至少 {least} m。请核对高程基准和单位。',
  },
  designFarBelow: {
    en: 'The design is at least {least} m below the ground at every section. Check its height datum and its units.',
    zh: '各断面的设计均低于地面至少 {least} m。请核对高程基准和单位。',
  },
  designElsewhere: {
    en: '{key} lies about north {north}, east {east}, and the ground about north {groundNorth}, east {groundEast}. They do not overlap. Check its axes, units and grid.',
    zh: '{key} 位于 X {north}、Y {east} 附近，地面位于 X {groundNorth}、Y {groundEast} 附近，两者不重叠。请核对其坐标轴顺序、单位和坐标系。',
  },
  surfaceOffLine: {
    en: 'On the centreline the design surface is typically {step} {unit} from the design line. Centre stakes give the line; side stakes, checks and quantities use the surface. stakes.level: formation takes the surface for all.',
    zh: '在中线上，设计面与设计线一般相差 {step} {unit}。中桩取设计线高程，边桩、检测和土方取设计面。设 stakes.level: formation 则全部取设计面。',
  },
  curvatureMatters: {
    en: 'Correcting for the curvature of the centreline would change the cut by {cut}% and the fill by {fill}%. To apply it, set volumes.curvature: true.',
    zh: '如作中线曲率改正，挖方将变化 {cut}%，填方将变化 {fill}%。如需改正，请设置 volumes.curvature: true。',
  },
  methodsDisagree: {
    en: 'Sections and the exact overlay differ by {share}% of the earth moved. The ground changes between the sections, or the route bends sharply. Lower sections.interval, or set volumes.curvature: true.',
    zh: '断面法与三角网叠加法之差占土方总量的 {share}%。断面之间地形有变化，或弯道过急。请减小 sections.interval，或设置 volumes.curvature: true。',
  },
  nothingToBalance: {
    en: 'There is no surveyed ground to balance. Check points, and the axes and units of volumes.boundary.',
    zh: '没有可供平衡的实测地面。请核对 points，以及 volumes.boundary 的坐标轴顺序和单位。',
  },
  noGroundForQuantities: {
    en: 'The job has no ground, so there are no slope stakes and no quantities.',
    zh: '任务中没有地面数据，因此没有坡口桩和土方量。',
  },
  pointsNotCompared: {
    en: '{count} as-built points have no height or no design under them, and so no difference: {names}.',
    zh: '有 {count} 个竣工点没有高程或不在设计范围内，未计算高差：{names}。',
  },
  builtBeyondTolerance: {
    en: '{count} of {all} as-built points are more than {tolerance} {unit} from the design: {names}. The worst is point {worst}, at {difference} {unit}.',
    zh: '{all} 个竣工点中有 {count} 个与设计相差超过 {tolerance} {unit}：{names}。点 {worst} 相差最大，为 {difference} {unit}。',
  },
  stakesWritten: {
    en: 'The stakes are in {stakes}, and the tables in {tables}. Open {report} to review them.',
    zh: '放样数据：{stakes}；表格：{tables}。请打开 {report} 查看。',
  },
});

/** The statement of the totals. */
export const totalTexts = catalogue({
  worksTotal: {
    en: '{method}: cut {cut} {unit}, fill {fill} {unit}. {cover}',
    zh: '{method}：挖方 {cut} {unit}，填方 {fill} {unit}。{cover}',
  },
  worksPartTotal: {
    en: '{method}: cut {cut} {unit}, fill {fill} {unit} so far. {cover}',
    zh: '{method}：已计挖方 {cut} {unit}，填方 {fill} {unit}。{cover}',
  },
  alsoStripped: { en: 'Stripping {strip} {unit}. {cover}', zh: '清表 {strip} {unit}。{cover}' },
  nothingMeasured: { en: 'No two neighbouring sections meet the design.', zh: '没有相邻两个断面同时切到设计。' },
  worksUnknown: { en: '{method}: unknown. {cover}', zh: '{method}：无法计算。{cover}' },
  nothingLeftOut: { en: 'Nothing is left out.', zh: '无未计部分。' },
  leftOutOnPurpose: { en: 'Not included: {parts}.', zh: '未计入：{parts}。' },
  worksIncomplete: { en: 'INCOMPLETE, without {parts}.', zh: '【不完整】未计入：{parts}。' },
  stretchLeftOut: { en: '{length} {unit} ({reason}: {ranges})', zh: '{length} {unit}（{reason}：{ranges}）' },
  areaLeftOut: { en: '{area} {unit} that lacks ground or design', zh: '缺少地面或设计的 {area} {unit}' },
  balanceLevelIs: {
    en: 'Cut and fill balance at a level of {level} {unit}.',
    zh: '挖填平衡的场地高程为 {level} {unit}。',
  },
});

export const methodNames = catalogue({
  'end-areas': { en: 'By average end areas', zh: '平均断面法' },
  pyramid: { en: 'By end areas, with pyramids at zero', zh: '平均断面法（零断面按棱锥）' },
  frustum: { en: 'By frustums', zh: '棱台法' },
  exact: { en: 'By exact overlay', zh: '三角网叠加法' },
});

/** Why a stretch has no volume. */
export const missingNames = catalogue({
  skipped: { en: 'skipped', zh: '扣除段' },
  noDesign: { en: 'no design', zh: '无设计' },
  outside: { en: 'outside the boundary', zh: '计算范围以外' },
  beyondEnds: { en: 'beyond the centreline', zh: '超出中线起终点' },
  noGround: { en: 'no ground', zh: '无地面' },
  noCatch: { en: 'slope meets no ground', zh: '边坡未交地面' },
  noSlope: { en: 'no slope given', zh: '未给边坡' },
});

export const sideNames = catalogue({
  left: { en: 'left', zh: '左' },
  right: { en: 'right', zh: '右' },
});
