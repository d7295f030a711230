import { catalogue } from './message.js';

export const taskTexts = catalogue({
  spikesOfCode: {
    en: '{count} of the {of} shots with code {code} stand out from the ground around them: {names}.',
    zh: '编码 {code} 的 {of} 个点中，有 {count} 个的高程与周围地面明显不符：{names}。',
  },
  withCode: { en: '{first} Its code is {code}.', zh: '{first}其编码为 {code}。' },
  codesWithoutMeaning: {
    en: 'Codes without a meaning ({count}): {names}. Their shots are drawn as plain ground.',
    zh: '有 {count} 个编码尚未指定含义：{names}。这些点暂按普通地形点绘制。',
  },
  titleBlockEmpty: {
    en: 'The title block should state the coordinate system and the height datum.',
    zh: '图签中应注明坐标系统和高程基准。',
  },
  codeIsNotGround: { en: 'Code {code} is not ground', zh: '编码 {code} 不是地面点' },
  isNotGround: { en: 'It is not ground', zh: '不是地面点' },
  areNotGround: { en: 'These {count} are not ground', zh: '这 {count} 个点不是地面点' },
  noCentreline: { en: 'No centreline: a plan only', zh: '不要中线，只出平面图' },
  correctIt: { en: 'Correct…', zh: '改正…' },
  drawIt: { en: 'Draw the line', zh: '手工连线' },
  seeRecord: { en: 'See the record…', zh: '查看记录…' },
  giveMeanings: { en: 'Give the codes a meaning', zh: '指定编码含义' },
  fillTitleBlock: { en: 'Fill in the title block', zh: '填写图签' },
  openSettings: { en: 'Open the settings', zh: '打开设置' },
  openFiles: { en: 'Open the files', zh: '查看文件' },
  seeClass: { en: 'See the class', zh: '查看等级' },
  shotFrom: { en: '{target}, shot from {station}', zh: '测站 {station} 观测 {target}' },
  setUpOn: { en: 'Set-up on {station}', zh: '测站 {station}' },
  givenPoint: { en: 'Point {name}', zh: '点 {name}' },
  noRecord: {
    en: 'There is no shot, set-up or point at {place} that could be corrected here.',
    zh: '{place} 处没有可在此改正的观测、测站或点。',
  },
});
