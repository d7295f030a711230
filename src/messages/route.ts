import { catalogue } from './message.js';

export const routeTexts = catalogue({
  tooShort: { en: 'A centreline needs at least two points. Add its end.', zh: '中线至少需要两个点，请补上终点。' },
  samePlace: {
    en: 'Centreline points {a} and {b} are at the same place. Remove one, or correct its coordinates.',
    zh: '中线点 {a} 与 {b} 位置重合。请删去一个，或改正其坐标。',
  },
  spiralWithoutRadius: {
    en: '{name} has a spiral but no radius. Give its radius, or remove the spiral.',
    zh: '{name} 有缓和曲线长而没有半径。请填写半径，或删去缓和曲线长。',
  },
  spiralsTooLong: {
    en: 'Spirals of {spiral} m at {name} turn further than its deflection of {deflection}. Shorten them to {most} m or less, or enlarge the radius.',
    zh: '{name} 的缓和曲线长 {spiral} m，转过的角度超过了转角 {deflection}。请缩短到 {most} m 以内，或加大半径。',
  },
  curvesOverlap: {
    en: 'The curves between {a} and {b} need {need} m of tangent, and the points are {have} m apart. Check their radii and coordinates.',
    zh: '{a} 与 {b} 之间的曲线需要 {need} m 切线长，而两点仅相距 {have} m。请检查半径和坐标。',
  },
  elementsApart: {
    en: 'Centreline {name} has a gap of {gap} m between two elements, {along} m from its start. Join them and export it again.',
    zh: '中线 {name} 在距起点 {along} m 处相邻线元断开 {gap} m。请连接后重新导出。',
  },
  noSuchChainage: {
    en: 'There is no chainage {chainage}: the centreline runs from {from} to {to}. Correct sections.at.',
    zh: '没有桩号 {chainage}：中线范围为 {from} 至 {to}。请修改 sections.at。',
  },
  tooManySections: {
    en: 'A centreline of {length} m with a section every {interval} m has more than {limit} sections. Check its coordinates, or raise sections.interval.',
    zh: '中线长 {length} m，每 {interval} m 一个断面，超过了 {limit} 个的上限。请检查中线坐标，或加大 sections.interval。',
  },
  fromTraverse: {
    en: 'No centreline was given, so chainage follows the traverse, {length} m from its first station. To use a design line, set centreline.',
    zh: '未提供中线，桩号沿导线计算，自首站起共 {length} m。如需使用设计中线，请设置 centreline。',
  },
  fromPoints: {
    en: 'No centreline was given, so one of {length} m was derived from the middle of the surveyed ground. To use a design line, set centreline; for a site that needs none, set it to false.',
    zh: '未提供中线，已沿测区中间自动生成一条长 {length} m 的中线。如需使用设计中线，请设置 centreline；场地测量不需要中线时，将其设为 false。',
  },
  sectionsFromShots: {
    en: '{count} of {all} sections are drawn from their own shots, moved square onto the section with their heights as shot, and the profile takes its heights there from them. To cut every section from the surface, set sections.rows to false.',
    zh: '{all} 个横断面中有 {count} 个直接按本断面的测点绘制（测点垂直投影到断面线上，高程取实测值），纵断面在这些桩上取相同高程。如需全部由地面模型剖切，请将 sections.rows 设为 false。',
  },
  bedBroken: {
    en: 'Between two rows that cross a channel, the profile rises over 0.5 m above the bed of both: {places}. Unless there is a culvert or a weir, the triangles span the channel there, or the centreline leaves it. Code the bed as a line, or check the centreline.',
    zh: '在横跨沟渠的相邻两排测点之间，纵断面比两处沟底都高出 0.5 m 以上：{places}。如该处没有涵洞或堰，则是三角网跨过了沟渠，或中线偏出了沟底。请将沟底编码为线，或检查中线。',
  },
  sectionsLeftOut: {
    en: 'These sections meet no surveyed ground, and are not drawn: {places}.',
    zh: '以下横断面未经过已测地面，未予绘制：{places}。',
  },
  missesGround: {
    en: 'The centreline comes nowhere near the survey: they are {distance} m apart. Check that both are on one grid, with the same zone number and axis order.',
    zh: '中线与测区相距 {distance} m，互不相及。请检查两者的坐标系、带号和 X、Y 顺序是否一致。',
  },
  chainagesDisagree: {
    en: 'The table books {name} at {booked}, but its coordinates and curves put it at {computed}, {gap} m away. The geometry is used. Check the coordinates and radii up to this row; for a break of chainage, give the centreline as LandXML.',
    zh: '表中 {name} 的桩号为 {booked}，而按坐标和曲线要素推算为 {computed}，相差 {gap} m，已按推算值处理。请核对至该行为止的坐标和半径；如有断链，请改用 LandXML 给出中线。',
  },
  profileGaps: {
    en: 'The profile has no ground over {length} m, where nothing was surveyed: {ranges}.',
    zh: '纵断面有 {length} m 未测到地面：{ranges}。',
  },
});
