import type { KeyHints } from '../template/schema-problem.js';

/** Keys that are looked for under another name or in the wrong group, by the key that was meant. */
const MEANT_BY: Record<string, string> = {
  title: '图名 标题 name',
  project: '工程名称 项目名称 工程',
  organisation: '测绘单位 单位名称 company',
  coordinateSystem: '坐标系统 坐标系 crs',
  heightDatum: '高程基准 高程系统',
  date: '日期',
  drawingNumber: '图号',
  surveyed: '测量 测量员 surveyor',
  drawn: '绘图 绘图员',
  checked: '检查 检查员',
  approved: '审核',
  notes: '说明 附注 备注',
  language: '语言 lang',
  scale: '比例尺 比例',
  control: '控制点 已知点',
  observations: '手簿 观测 观测值 fieldbook book raw',
  points: '点 坐标 碎部点',
  centreline: '中线 中心线 alignment',
  codes: '编码',
  traverse: '导线',
  'traverse.class': '等级 导线等级 class',
  'traverse.method': '平差方法',
  'traverse.route': '导线路线 route',
  'levelling.class': '水准等级',
  contours: '等高线',
  'contours.interval': '等高距 interval contourinterval',
  profile: '纵断面',
  sections: '横断面 crosssections',
  'sections.interval': '断面间距 桩距',
  'sections.left': 'left 左',
  'sections.right': 'right 右',
  'sheets.paper': '图幅 纸张 paper',
  'surface.exclude': '排除 剔除 exclude',
  'surface.boundary': '边界 boundary',
  'surface.maxEdge': '最大边长 maxedge',
};

export const JOB_KEY_HINTS: KeyHints = new Map(
  Object.entries(MEANT_BY).flatMap(([key, words]) => words.split(' ').map((word) => [word, key] as const)),
);
