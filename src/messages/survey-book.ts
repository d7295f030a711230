import { catalogue } from './message.js';

export const bookMessages = catalogue({
  controlTwice: {
    en: 'Control point {name} is given twice with values {gap} m apart; the other is at {other}. Delete or rename one.',
    zh: '控制点 {name} 给出了两次，数值相差 {gap} m，另一处在 {other}。请删除其中一个或改名。',
  },
  controlReplaced: {
    en: 'These values of {name} are used. Those that the field book stores at {other} differ by {gap} m.',
    zh: '{name} 采用此处的数值；手簿中 {other} 存储的数值与之相差 {gap} m。',
  },
  idlePoints: {
    en: 'No observation ties these listed points to the survey, so they are left out: {names}.',
    zh: '以下所列的点没有观测值与本测区相联系，未予输出：{names}。',
  },
  staleCoordinates: {
    en: 'The coordinates stored for {names} repeat those of an earlier station, so they are not used.',
    zh: '{names} 存储的坐标与之前某一测站完全相同，未予采用。',
  },
  stationTwice: {
    en: 'Station {name} does not stand where it stood at {other}. It is computed as another station, {renamed}. Check its name.',
    zh: '测站 {name} 与 {other} 处的同名测站不在同一位置，已作为另一测站 {renamed} 计算。请核对点名。',
  },
  nameTwice: {
    en: 'The name {name} is used for two places {gap} m apart; the other is at {other}. Both are kept. Rename one, or check the shot.',
    zh: '点名 {name} 用于相距 {gap} m 的两个位置，另一处在 {other}，两点均已保留。请改名或核对该观测值。',
  },
  namesTwice: {
    en: 'These names are also used for more than one place: {names}.',
    zh: '以下点名也用于多个位置：{names}。',
  },
  aliasesFound: {
    en: 'These marks were booked under a second name, judging by their codes or positions, and each is computed as one: {names}.',
    zh: '根据编码或位置判断，以下各点是同一点的不同点名，已按同一点计算：{names}。',
  },
  zeroAssumed: {
    en: 'No reading to the backsight is booked at {names}, so the circle is taken as set to zero on it.',
    zh: '测站 {names} 未记录后视方向的读数，按后视置零处理。',
  },
  incompleteShots: {
    en: 'Shots that lack a direction or a distance give no point ({count}): {names}. A slope distance needs its zenith angle.',
    zh: '{count} 个观测缺少方向或距离，无法定点：{names}。斜距须配有天顶距。',
  },
  slopeWithoutZenith: {
    en: 'Slope distances without a zenith angle are not used ({count}): {names}. Book a horizontal distance under "distance".',
    zh: '{count} 个斜距没有天顶距，未予采用：{names}。平距请填在“平距”列。',
  },
  asStored: {
    en: 'The set-ups on {names} cannot be computed, so their shots ({count}) keep the coordinates that the book stores, unadjusted.',
    zh: '测站 {names} 无法计算，其 {count} 个观测点沿用手簿中存储的坐标，未经平差。',
  },
  restated: {
    en: 'The stored coordinates of some shots ({count}) do not follow from the recorded set-up, as when the instrument is moved without a record. The stored values are used: {names}.',
    zh: '{count} 个点存储的坐标与所记录的测站不符（如搬站后未作记录），已采用存储的坐标：{names}。',
  },
  outsideZone: {
    en: 'The easting {east} lies {km} km from the central meridian, outside any Gauss-Krüger zone, and the projection correction lengthens distances there by {ppm} ppm. In a local frame, remove reduction.gaussKruger; otherwise check reduction.falseEasting and the order of the axes.',
    zh: '东坐标 {east} 距中央子午线 {km} km，已超出高斯投影带的范围，投影改正使该处距离增大 {ppm} ppm。如为独立坐标系，请删除 reduction.gaussKruger；否则请检查 reduction.falseEasting 和坐标轴顺序。',
  },
  reductionNeedsHeight: {
    en: 'Distances cannot be reduced to the projection surface because no point has a height. Set reduction.meanHeight.',
    zh: '各点均无高程，无法将距离归算到投影面。请设置 reduction.meanHeight。',
  },
});
