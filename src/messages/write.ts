import { catalogue } from './message.js';

export const writeTexts = catalogue({
  tooManyForExcel: {
    en: 'A worksheet cannot hold {count} points. Write a .csv file instead.',
    zh: '一个工作表放不下 {count} 个点，请改为输出 .csv 文件。',
  },
  commasInDat: {
    en: 'A .dat file cannot hold a comma in a name or code, so it has a space there: {texts}. A .csv file keeps them.',
    zh: '.dat 文件的点名和编码中不能有逗号，已改为空格：{texts}。.csv 文件可保留原样。',
  },
  sectionsNotForDesign: {
    en: 'The ground-line files for design programs leave out the sections with no ground on the centreline: {chainages}.',
    zh: '以下桩号的中桩处没有地面，未写入供道路设计软件使用的地面线文件：{chainages}。',
  },
  sectionsCutForDesign: {
    en: 'The ground-line files for design programs cannot show a gap, so these sections stop at their first one: {chainages}.',
    zh: '供道路设计软件使用的地面线文件无法表示间断，以下断面只写到第一处间断：{chainages}。',
  },
  equationsNotForDesign: {
    en: 'The centreline has station equations. The ground-line files for design programs give each chainage as it is called, with no mark at the break: check them on import.',
    zh: '中线有断链。供道路设计软件使用的地面线文件按各桩的桩号写出，不含断链标记，导入时请核对。',
  },
});
