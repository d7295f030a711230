import { catalogue } from './message.js';

/** What the main points of a curve are called on the plan. */
export const mainPointNames = catalogue({
  ZY: { en: 'PC', zh: 'ZY' },
  QZ: { en: 'MC', zh: 'QZ' },
  YZ: { en: 'PT', zh: 'YZ' },
  ZH: { en: 'TS', zh: 'ZH' },
  HY: { en: 'SC', zh: 'HY' },
  YH: { en: 'CS', zh: 'YH' },
  HZ: { en: 'ST', zh: 'HZ' },
  GQ: { en: 'PCC', zh: 'GQ' },
  JD: { en: 'PI', zh: 'JD' },
});

/** The lettering of a plan sheet. */
export const planTexts = catalogue({
  routeStart: { en: 'Start {chainage}', zh: '起点 {chainage}' },
  routeEnd: { en: 'End {chainage}', zh: '终点 {chainage}' },
  stationEquation: { en: 'Equation {back} = {ahead}', zh: '断链 {back} = {ahead}' },
  matchSheet: { en: 'Match sheet {sheet}', zh: '接第{sheet}张' },
  matchSheetAt: { en: 'Match sheet {sheet}  {chainage}', zh: '接第{sheet}张  {chainage}' },
  sideWindowLeft: { en: 'Left of {chainage}', zh: '{chainage} 左侧' },
  sideWindowRight: { en: 'Right of {chainage}', zh: '{chainage} 右侧' },
  north: { en: 'N', zh: '北' },
  axes: { en: 'X north, Y east, metres', zh: 'X 向北，Y 向东，单位：米' },
  axesFeet: { en: 'N north, E east, international feet', zh: 'N 向北，E 向东，单位：国际英尺' },
  axesSurveyFeet: { en: 'N north, E east, US survey feet', zh: 'N 向北，E 向东，单位：美国测量英尺' },
  legend: { en: 'Legend', zh: '图例' },
  keyMap: { en: 'Key map', zh: '接图表' },
  legendSpotHeight: { en: 'Spot height', zh: '高程点' },
  legendUnshotContour: { en: 'Approximate contour', zh: '草绘等高线' },
  legendContour: { en: 'Contour', zh: '首曲线' },
  legendIndexContour: { en: 'Index contour', zh: '计曲线' },
  legendCentreline: { en: 'Centreline', zh: '路线中线' },
  legendDerived: { en: 'Derived centreline', zh: '推算中线' },
  derivedNote: { en: 'Derived centreline, not a design', zh: '推算中线（非设计线）' },
  insetCaption: { en: 'Inset: {name}, out of position', zh: '移图：{name}（非实际位置）' },
  controlTable: { en: 'Control beyond the sheets', zh: '图外控制点' },
  unlabelledTable: { en: 'Shots with no room for a label', zh: '未能注记的测点' },
  columnCode: { en: 'Code', zh: '编码' },
  columnPoint: { en: 'Point', zh: '点名' },
  columnHeight: { en: 'Height', zh: '高程' },
  curveTable: { en: 'Curve data', zh: '曲线要素表' },
  columnCurve: { en: 'PI', zh: '交点' },
  columnChainage: { en: 'Chainage', zh: '交点桩号' },
  columnDeflection: { en: 'Deflection', zh: '转角 α' },
  columnRadius: { en: 'Radius', zh: '半径 R' },
  columnSpiral: { en: 'Spiral', zh: '缓和曲线长 Ls' },
  columnTangent: { en: 'Tangent', zh: '切线长 T' },
  columnLength: { en: 'Length', zh: '曲线长 L' },
  columnExternal: { en: 'External', zh: '外距 E' },
  turnsLeft: { en: '{angle} L', zh: '左 {angle}' },
  turnsRight: { en: '{angle} R', zh: '右 {angle}' },
});

export const planMessages = catalogue({
  gridOfSheets: {
    en: 'The survey is not a strip, so the plan is a grid of sheets with north up: {count} of {paper}. In a job with a centreline, set sheets.arrangement to strip to follow that instead.',
    zh: '测区不呈带状，平面图按正北方向矩形分幅：{paper} 共 {count} 张。任务有中线时，如需沿中线分幅，请将 sheets.arrangement 设为 strip。',
  },
  sideSheets: {
    en: 'Part of the survey lies beyond the strips along the centreline on {paper}. It is in side windows on plan sheets {sheets}. A larger sheets.paper or a smaller scale may need fewer.',
    zh: '部分测区超出 {paper} 图幅上沿中线布置的图带，已另绘于平面图第 {sheets} 张的接图中。加大 sheets.paper 或缩小比例尺可减少接图。',
  },
  unsurveyedRoute: {
    en: 'Nothing was surveyed along {stretches} of the centreline, so there is no plan sheet there.',
    zh: '中线 {stretches} 段没有测点，该段不出平面图。',
  },
  insets: {
    en: 'These points lie far from the rest, and are shown in insets on the nearest plan sheet: {names}.',
    zh: '以下各点远离测区，已在最近的平面图上以移图表示：{names}。',
  },
  farControl: {
    en: 'These known points lie beyond the plan sheets, and are drawn in plan.dxf only: {names}.',
    zh: '以下已知点位于各图幅之外，仅绘于 plan.dxf：{names}。',
  },
  wildPoints: {
    en: 'These points are more than 1 km from the rest of the survey, and are on no plan sheet: {names}. Check their coordinates.',
    zh: '以下各点距测区超过 1 km，未绘入任何图幅：{names}。请核对其坐标。',
  },
  offSheets: {
    en: 'These points are in plan.dxf but on no plan sheet: {names}. Choose a larger sheets.paper, or set sheets.arrangement to grid.',
    zh: '以下各点已绘于 plan.dxf，但不在任何图幅内：{names}。请加大 sheets.paper，或将 sheets.arrangement 设为 grid。',
  },
  outsideWidth: {
    en: 'These points lie outside sheets.width, and are in plan.dxf but on no plan sheet: {names}. Without that key every point is on a sheet.',
    zh: '以下各点位于 sheets.width 所定带宽之外，仅绘于 plan.dxf，不在任何图幅内：{names}。不设该项则所有点均入图。',
  },
  breaksOffRoute: {
    en: 'These chainages of sheets.breaks are not on the centreline, and start no sheet: {chainages}.',
    zh: 'sheets.breaks 中的以下桩号不在中线范围内，未在该处分幅：{chainages}。',
  },
  stripKeysUnused: {
    en: 'The plan is a grid of sheets, on which these have no effect: {keys}. They need strips along a centreline.',
    zh: '平面图为矩形分幅，以下设置不起作用：{keys}。这些设置仅用于沿中线分幅。',
  },
  shotsListed: {
    en: 'The check plot has no room to label these shots, and lists them after its last map: {names}. A larger sheets.checkPlot.scale gives them more.',
    zh: '展点图上没有位置注记以下测点，已列表附于图后：{names}。可用 sheets.checkPlot.scale 放大比例尺。',
  },
  noRoomForProfile: {
    en: 'The profile does not fit under the plan on this paper, and has sheets of its own. Choose a larger sheets.paper or a smaller profile.verticalScale.',
    zh: '当前图幅的平面图下方放不下纵断面，纵断面图已单独成图。请加大 sheets.paper 或缩小 profile.verticalScale 所定比例尺。',
  },
  wildCentreline: {
    en: 'The derived centreline is {length} km long, which is too long to draw. Check the survey for a wrong coordinate, or give a centreline.',
    zh: '推算中线长达 {length} km，无法绘制。请检查测点坐标是否有误，或提供中线文件。',
  },
  labelsLost: {
    en: 'The plan has no room for these labels: {texts}. A larger scale gives them more.',
    zh: '平面图上没有位置放置以下注记：{texts}。可改用更大的比例尺。',
  },
  curveTableLost: {
    en: 'Plan sheets {sheets} have no room for the curve table. Choose a larger sheets.paper.',
    zh: '平面图第 {sheets} 张没有位置放置曲线要素表。请加大 sheets.paper。',
  },
  workingLayersLeftOut: {
    en: 'With more than {most} points, plan.dxf leaves out the hidden layers of point names and triangles. They are in points.csv and surface.xml.',
    zh: '点数超过 {most}，plan.dxf 不含隐藏的点号和三角网图层；相应数据见 points.csv 和 surface.xml。',
  },
  tooManySheets: {
    en: 'The plan would need more than {most} sheets. Check the coordinates and the centreline, or choose a smaller scale or a larger sheets.paper.',
    zh: '平面图将超过 {most} 张。请核对坐标和中线，或缩小比例尺、加大 sheets.paper。',
  },
  nothingToDraw: {
    en: 'There is no point with coordinates to draw a plan from. Check that the job names its observations or points.',
    zh: '没有可用于绘制平面图的坐标点。请检查任务文件是否指定了观测数据或点文件。',
  },
});
