import { catalogue } from './message.js';

export const checkMessages = catalogue({
  facesHorizontal: {
    en: 'The two faces from {station} to {target} differ by {difference} on the horizontal circle (tolerance {limit}).',
    zh: '{station} 至 {target} 的盘左盘右水平方向较差（2C）为 {difference}（限差 {limit}）。',
  },
  facesVertical: {
    en: 'The two faces from {station} to {target} differ by {difference} on the vertical circle (tolerance {limit}).',
    zh: '{station} 至 {target} 的盘左盘右天顶距较差为 {difference}（限差 {limit}）。',
  },
  rounds: {
    en: 'The rounds from {station} to {target} spread by {difference} (tolerance {limit}).',
    zh: '{station} 至 {target} 的各测回方向值互差为 {difference}（限差 {limit}）。',
  },
  repeatedAzimuth: {
    en: 'The azimuths booked between {station} and {target} spread by {difference} (tolerance {limit}).',
    zh: '{station}–{target} 所记的各个方位角互差为 {difference}（限差 {limit}）。',
  },
  repeatedDistance: {
    en: 'The repeated distances from {station} to {target} spread by {difference} (tolerance {limit}).',
    zh: '{station} 至 {target} 的各次测距互差为 {difference}（限差 {limit}）。',
  },
  repeatedHeight: {
    en: 'The repeated height differences from {station} to {target} spread by {difference} (tolerance {limit}). Check the instrument and target heights.',
    zh: '{station} 至 {target} 的各次高差互差为 {difference}（限差 {limit}）。请核对仪器高和棱镜高。',
  },
  twoWayDistance: {
    en: 'The distance from {station} to {target} differs from the distance back by {difference} (tolerance {limit}).',
    zh: '{station}–{target} 的往返测距较差为 {difference}（限差 {limit}）。',
  },
  twoWayHeight: {
    en: 'The height difference from {station} to {target} disagrees with the one back by {difference} (tolerance {limit}).',
    zh: '{station}–{target} 的对向观测高差较差为 {difference}（限差 {limit}）。',
  },
  controlDistance: {
    en: 'The distance between control points {station} and {target} by their coordinates differs from the measured one by {difference} (tolerance {limit}). Check their names and coordinates.',
    zh: '控制点 {station}、{target} 的坐标反算边长与实测边长相差 {difference}（限差 {limit}）。请核对点名和坐标。',
  },
  checkDirection: {
    en: 'The check shot from {station} misses {target} sideways by {difference} (tolerance {limit}). Check the backsight and both points.',
    zh: '由 {station} 检查 {target}，横向偏差 {difference}（限差 {limit}）。请核对后视及这两个点。',
  },
  checkDistance: {
    en: 'The check shot from {station} misses {target} in distance by {difference} (tolerance {limit}).',
    zh: '由 {station} 检查 {target}，距离较差 {difference}（限差 {limit}）。',
  },
  checkHeight: {
    en: 'The check shot from {station} misses the height of {target} by {difference} (tolerance {limit}). Check the instrument and target heights, and both points.',
    zh: '由 {station} 检查 {target}，高程较差 {difference}（限差 {limit}）。请核对仪器高、棱镜高及这两个点。',
  },
  circleMoved: {
    en: 'The last reading from {station} to {target} differs from the earlier one by {difference}. The instrument may have been disturbed: check the shots between them.',
    zh: '{station} 对 {target} 的归零读数与之前相差 {difference}，仪器可能被碰动，请检查其间的观测值。',
  },
  circleReset: {
    en: 'The reading from {station} to {target} changes by {difference}, so the circle is taken as set anew, and the shots after it are oriented on this reading.',
    zh: '{station} 对 {target} 的读数变化了 {difference}，按重新配置度盘处理，其后的观测按此读数定向。',
  },
  alsoOn: {
    en: 'The same tolerance is also exceeded on {names}.',
    zh: '以下观测也超过同一限差：{names}。',
  },
  planeTestHigh: {
    en: 'The residuals in plan are {ratio} times what the stated precision predicts (up to {upper} is normal). Look for a blunder or poor control, or state the real precision under instrument.',
    zh: '平面网验后与验前单位权中误差之比为 {ratio}（正常不超过 {upper}）。请检查粗差和已知点，或在 instrument 中填写实际精度。',
  },
  heightTestHigh: {
    en: 'The residuals in height are {ratio} times what the stated precision predicts (up to {upper} is normal). Look for a blunder or poor control, or state the real precision.',
    zh: '高程网验后与验前单位权中误差之比为 {ratio}（正常不超过 {upper}）。请检查粗差和已知点，或填写实际精度。',
  },
  suspectAngle: {
    en: 'Suspect: the angle at {station}, out by {size}. Without that error the traverse closes to {left} m.',
    zh: '疑似粗差：{station} 的转折角，偏差 {size}。改正后导线全长闭合差为 {left} m。',
  },
  suspectControl: {
    en: 'Suspect: the coordinates of {station}, out by about {size} m. Both the traverse and the distance to {target} disagree with them.',
    zh: '疑似粗差：已知点 {station} 的坐标，偏差约 {size} m。导线闭合差和至 {target} 的实测边长均与其不符。',
  },
  suspectLength: {
    en: 'Suspect: the distance from {station} to {target}, out by {size}. The misclosure points along this leg.',
    zh: '疑似粗差：{station}–{target} 的边长，偏差 {size}。闭合差方向与该边一致。',
  },
  suspectMeasurement: {
    en: 'Suspect: the distance from {station} to {target}, out by {size} against another measurement of the same line.',
    zh: '疑似粗差：{station} 至 {target} 的距离，与同一条边的另一次观测相差 {size}。',
  },
  suspectTargetHeight: {
    en: 'Suspect: the target height on {target} as booked at {station}, out by {size}. A wrong zenith angle would look the same.',
    zh: '疑似粗差：测站 {station} 所记 {target} 的棱镜高，偏差 {size}。天顶距有误也会如此。',
  },
  suspectInstrumentHeight: {
    en: 'Suspect: the instrument height at {station}, out by {size}. Every line from it disagrees with its back sight by that much.',
    zh: '疑似粗差：{station} 的仪器高，偏差 {size}。该站各边的对向高差均相差此数。',
  },
  suspectDifference: {
    en: 'Suspect: the height difference from {station} to {target}, out by {size}.',
    zh: '疑似粗差：{station} 至 {target} 的高差，偏差 {size}。',
  },
  residualAngle: {
    en: 'Suspect: the angle at {station} to {target}, out by {size} (normalised residual {w}).',
    zh: '疑似粗差：{station} 至 {target} 的角度（方向），偏差 {size}（标准化残差 {w}）。',
  },
  residualLength: {
    en: 'Suspect: the distance from {station} to {target}, out by {size} (normalised residual {w}).',
    zh: '疑似粗差：{station} 至 {target} 的距离，偏差 {size}（标准化残差 {w}）。',
  },
  residualHeight: {
    en: 'Suspect: the height difference from {station} to {target}, out by {size} (normalised residual {w}). Check the target height.',
    zh: '疑似粗差：{station} 至 {target} 的高差，偏差 {size}（标准化残差 {w}）。请核对棱镜高。',
  },
});
