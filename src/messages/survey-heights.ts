import { catalogue } from './message.js';

export const heightMessages = catalogue({
  lineFails: {
    en: 'Heights from {from} to {to}: the misclosure is {misclosure} in {length} m, and the limit is {limit}.',
    zh: '高程路线 {from}–{to}：闭合差 {misclosure}，路线长 {length} m，超过限差 {limit}。',
  },
  runsDiffer: {
    en: 'Heights from {from} to {to}: forward and back differ by {misclosure} in {length} m, and the limit is {limit}.',
    zh: '测段 {from}–{to}：往返测高差不符值 {misclosure}，测段长 {length} m，超过限差 {limit}。',
  },
  tieFails: {
    en: 'The heights by the single sights {route} disagree by {misclosure}, and the limit is {limit}. Check the target heights and the known heights.',
    zh: '由单向观测 {route} 推算的高程不符值为 {misclosure}，超过限差 {limit}。请核对棱镜高和已知高程。',
  },
  openLines: {
    en: 'These lines were levelled once and close on nothing, so their heights are unchecked: {names}.',
    zh: '以下高程路线只测了单程且未闭合，高程未经检核：{names}。',
  },
  linesWithoutLength: {
    en: 'These lines have no length, so no limit can be applied to them: {names}. Book each length under "distance".',
    zh: '以下高程路线没有长度，无法计算限差：{names}。请在“平距”列填写各段长度。',
  },
  noBenchMark: {
    en: 'No known height reaches {names}. Give a bench mark among them, or level a line to one.',
    zh: '{names} 未与已知高程点联测。请给出其中一点的高程，或联测到水准点。',
  },
  assumedHeight: {
    en: 'No point has a known height, so {name} is assumed to be at {height} m.',
    zh: '没有已知高程点，采用假定高程：{name} 为 {height} m。',
  },
  storedHeights: {
    en: 'The heights that the field book stores for {names} are held as known.',
    zh: '以手簿中存储的 {names} 高程作为起算高程。',
  },
  noInstrumentHeight: {
    en: 'The set-up on {names} has no instrument height. It is taken as 0, so all heights from it may be out by that much.',
    zh: '测站 {names} 没有仪器高，按 0 计算，由该站测得的高程可能整体相差一个仪器高。',
  },
  noTargetHeight: {
    en: 'Shots without a target height are computed with 0 ({count}): {names}.',
    zh: '{count} 个观测没有棱镜高，按 0 计算：{names}。',
  },
  heightless: {
    en: 'The shots from {names} ({count}) have no height. The station needs a height and an instrument height, or a sight to a point of known height.',
    zh: '测站 {names} 的 {count} 个碎部点没有高程。测站应有高程和仪器高，或观测一个已知高程点。',
  },
  refractionEstimated: {
    en: 'The refraction coefficient is estimated as {k} ± {error} (reciprocal pairs kept: {pairs}; rejected: {rejected}).',
    zh: '由对向观测估计的大气折光系数为 {k} ± {error}（采用 {pairs} 对，剔除 {rejected} 对）。',
  },
  refractionWeak: {
    en: 'The refraction coefficient comes out as {k} ± {error} (pairs kept: {pairs}; rejected: {rejected}). That is too uncertain, so {usual} is used.',
    zh: '估计的大气折光系数为 {k} ± {error}（采用 {pairs} 对，剔除 {rejected} 对），精度过低，改用 {usual}。',
  },
  refractionNoPairs: {
    en: 'Refraction cannot be estimated without reciprocal zenith angles, so {k} is used.',
    zh: '没有对向观测的天顶距，无法估计大气折光系数，改用 {k}。',
  },
});
