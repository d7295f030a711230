import { catalogue } from './message.js';

export const FEATURES = catalogue({
  unknownCodes: {
    en: 'Unknown codes, drawn as plain ground points (with the number of shots): {codes}. Say what they mean under "codes" in the job.',
    zh: '未知编码，已按普通地形点绘制（括号内为点数）：{codes}。可在任务文件的“codes”中指定其含义。',
  },
  unknownWords: {
    en: 'Words that are neither a code nor a usable line command were passed over: {words}. Say what they mean under "codes" in the job, or put a comment after " /".',
    zh: '以下内容既不是编码，也不是可用的连线指令，已忽略：{words}。可在任务文件的“codes”中指定其含义；备注请写在“ /”之后。',
  },
  simpleCodesRead: { en: 'The codes were read as CASS simple codes.', zh: '编码已按 CASS 简码识别。' },
  joinSkips: {
    en: '"n+" joins a shot to the one before the last n shots, so "1+" skips one shot.',
    zh: '“n+”按跳过 n 个点连接，即“1+”隔一个点相连。',
  },
  joinCountsBack: {
    en: '"n+" was read as a join to the shot n places back, because skipping n shots makes much longer lines. Check the lines.',
    zh: '“n+”已按与前第 n 个点相连处理，因为按跳过 n 个点连接时线条明显更长。请检查连线。',
  },
  nothingToJoin: {
    en: 'These shots have a join mark but no line to join: {points}. Give the first shot of each line a code.',
    zh: '以下测点带有连接码，但没有可连接的线：{points}。请给每条线的第一个点加上地物编码。',
  },
  stringsRejoined: {
    en: 'In the order of shooting, these codes would zigzag, cross or leap, so their shots were joined by position: {codes}. Check those lines; B and E on the first and last shot settle the order.',
    zh: '以下编码按观测顺序连线会折返、交叉或远距离跳连，已改按点位连接：{codes}。请检查这些线；在首末点加 B、E 即可指定连线顺序。',
  },
  loneShots: {
    en: 'These shots have the code of a line but join no other shot, and are drawn as plain points: {points}. Mark each line with B and E, or raise "longestStep" for the code.',
    zh: '以下测点为线状地物编码，但未能与其他点相连，已按普通点绘制：{points}。请用 B、E 标出起止，或加大该编码的“longestStep”。',
  },
  lineCrossesItself: {
    en: 'These lines cross themselves: {points}. Check the order of their shots, and for a missing B.',
    zh: '以下线条自相交：{points}。请检查测点顺序以及是否漏了 B。',
  },
  lineLeaps: {
    en: 'These lines take one step far longer than the rest: {points}. Check for a missing B or E.',
    zh: '以下线条有一段远长于其余各段：{points}。请检查是否漏了 B 或 E。',
  },
  areaLeftOpen: {
    en: 'These outlines are drawn open: {points}. Shoot three corners or more, and end with CLS or RECT.',
    zh: '以下轮廓未闭合：{points}。请至少测三个角点，并以 CLS 或 RECT 结束。',
  },
  notOneBuilding: {
    en: 'These shots do not make the outline of one building, and are left open or as plain points: {points}. They may be the fronts of several houses. Mark each house with B and CLS, or shoot two corners and give its depth, as in RECT8.',
    zh: '以下测点不能构成一栋房屋的轮廓，已保持开口或按普通点绘制：{points}。它们可能是多栋房屋的临街角点。请用 B、CLS 标出每栋房屋，或测两个角点并给出进深，如 RECT8。',
  },
  mayBeFronts: {
    en: 'These unmarked corners were closed as one building, but it has ground shots inside it or several shots along straight walls: {points}. They may be house fronts on both sides of a road. Mark each house with B and CLS, or code the edges of the road.',
    zh: '以下未加连线指令的角点已闭合为一栋房屋，但其内部有地面测点，或直墙上有多个测点：{points}。它们可能是道路两侧房屋的临街角点。请用 B、CLS 标出每栋房屋，或为道路边线编码。',
  },
  stepContradicted: {
    en: 'These unmarked shots are not joined to the one before, because the line would run across a road or water, or cross another line at a different height: {points}. If the line is there, mark it with B and E.',
    zh: '以下未加连线指令的测点没有与前一点相连，因为连线会横穿道路、水面，或在不同高程上与另一条线相交：{points}。如确有此线，请用 B、E 标出起止。',
  },
  letterNotCommand: {
    en: 'These shots make no line, because none of their code was begun, and the letter may be a direction or a name: {points}. To join them, put B on the first shot, or say under "codes" that the code is a line.',
    zh: '以下测点未连线，因为该编码从未标出起点，其中的字母可能表示方位或名称：{points}。如需连线，请在第一个点加 B，或在“codes”中将该编码指定为线状地物。',
  },
  scarpHeightUsed: {
    en: 'The ground drops by the typed height at these scarps, to a toe that was worked out 0.1 m from the top: {points}.',
    zh: '以下陡坎已按编码中的坎高建模，坎脚为距坎顶 0.1 m 的推算位置：{points}。',
  },
  feetOnFace: {
    en: 'The foot of these walls was shot on the face: {points}. In the surface it stands 0.05 m in front of the top, on the side of the ticks, at the heights that were shot. A flip puts it on the other side.',
    zh: '以下墙、坎的脚点测在立面上：{points}。建模时将其置于顶线外 0.05 m 的齿线一侧，高程不变。如方向不对，可用“换向”改到另一侧。',
  },
  frontInDoubt: {
    en: 'It is not clear which way these walls face: {points}. The lower ground is on one side of the top, and the foot was shot or flipped to the other. Sections and volumes take the side of the ticks as the low one. If that is wrong, flip the wall.',
    zh: '以下墙、坎的朝向不明确：{points}。较低的地面在顶线一侧，而脚点测在（或被换向到）另一侧。断面和方量以齿线一侧为低侧；如不对，请对该线“换向”。',
  },
  scarpHeightUnused: {
    en: 'The typed height of these scarps is not used, and the ground follows the shots: {points}. It is used only for a scarp, not a slope, whose toe was not shot and whose low side the shots beside it show.',
    zh: '以下坎、坡编码中的坎高未被采用，地面按实测点建模：{points}。只有未测坎脚、且能由两侧测点判断低侧的陡坎（不含斜坡）才采用坎高。',
  },
  fourthCorner: {
    en: 'These buildings have three shots at a right angle, so the fourth corner was worked out: {points}.',
    zh: '以下房屋只测了成直角的三个点，第四个角点为推算所得：{points}。',
  },
  commandUnusable: {
    en: 'A curve, circle, rectangle or offset could not be made at: {points}. A curve, or RECT without a size, needs three shots, and CIR without a size two, or three that are not in line; V needs an H beside it.',
    zh: '以下位置无法生成曲线、圆、矩形或平行线：{points}。曲线以及不带尺寸的 RECT 需要三个点，不带尺寸的 CIR 需要两个点或不共线的三个点；V 须与 H 同用。',
  },
  noteWithoutText: {
    en: 'These notes have no text: {points}. Write it after the code and " /".',
    zh: '以下注记点没有文字：{points}。请把文字写在编码和“ /”之后。',
  },
  excludeUnmatched: {
    en: '"surface.exclude" names {entries}, but no point has such a name or code. Check the spelling.',
    zh: '“surface.exclude”中的 {entries} 不是任何点的点名或编码，请检查拼写。',
  },
  commentsUnmatched: {
    en: '"comments" names {entries}, but no shot of such a code or feature has a comment. A comment follows " /" in the code.',
    zh: '“comments”中的 {entries} 没有对应的带备注测点。备注应写在编码的“ /”之后。',
  },
  excludeAmbiguous: {
    en: '"{entry}" in "surface.exclude" is both a point name and a code, and both were excluded. Write "name:{entry}" or "code:{entry}" for only one.',
    zh: '“surface.exclude”中的“{entry}”既是点名又是编码，两者均已剔除。只需其一时请写“name:{entry}”或“code:{entry}”。',
  },
  lowSideUnknown: {
    en: 'The heights do not show which side is low, so these scarps have no ticks: {points}. Shoot the toe, or the ground on both sides.',
    zh: '无法由高程判断哪一侧较低，以下坎、坡未绘示坡齿线：{points}。请补测坎脚或两侧地面点。',
  },
  lowSideChanges: {
    en: 'The low side changes along these scarps, and the ticks follow it: {points}. Check their heights and codes.',
    zh: '以下坎、坡沿线的低侧发生了变化，齿线已随之换侧：{points}。请检查其高程和编码。',
  },
  flowUnknown: {
    en: 'The heights show no clear fall, so these watercourses have no flow arrow: {points}.',
    zh: '高程未显示明确落差，以下水系未绘流向箭头：{points}。',
  },
  flowDivides: {
    en: 'The bed of these ditches has a summit or a low point, so the water is drawn flowing both ways there: {points}.',
    zh: '以下沟渠的沟底有分水点或汇水点，流向箭头在该处反向：{points}。',
  },
  banksDisagree: {
    en: 'The two banks of these watercourses fall opposite ways, so they have no flow arrow: {points}. Shoot the bed.',
    zh: '以下水系两岸的落差方向相反，未绘流向箭头：{points}。请补测沟底。',
  },
  toeBeyondFeature: {
    en: 'Another feature lies between these slopes and the nearest toe, so their ticks stop short of it: {points}. If the slope ends there, give that line a toe code too.',
    zh: '以下斜坡与最近的坡脚线之间隔有其他地物，坡线未画到坡脚：{points}。如斜坡止于该地物，请给它加上坡脚编码。',
  },
  treadsUnknown: {
    en: 'The heights do not show which way these steps rise, so they have no treads: {points}. Shoot both corners at the top and both at the foot.',
    zh: '无法由高程判断以下台阶的上下方向，未绘踏步线：{points}。请测出台阶顶部和底部各两个角点。',
  },
  codeAtPoint: { en: '{code} at point {name}', zh: '{code}（点 {name}）' },
  storeys: { en: '{label} {storeys}F', zh: '{label}{storeys}' },
});
