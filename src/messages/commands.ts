import { catalogue } from './message.js';

export const commandTexts = catalogue({
  buildSummary: {
    en: 'Adjust a survey and draw its plan, profile and sections',
    zh: '平差并绘制平面图、纵断面图和横断面图',
  },
  adjustSummary: { en: 'Adjust a survey without drawing it', zh: '只做平差计算，不绘图' },
  contourSummary: { en: 'Draw the contours of a point file', zh: '由点文件绘制等高线' },
  convertSummary: {
    en: 'Convert a field file to unadjusted points or a field book',
    zh: '把外业文件转换为未平差的点文件或手簿',
  },
  initSummary: { en: 'Write a job file for the files in a folder', zh: '根据文件夹中的文件生成任务文件' },
  viewSummary: {
    en: 'Show the review page in a browser, and rebuild it at every save',
    zh: '在浏览器中查看成果，保存输入文件后自动更新',
  },

  jobHelp: {
    en: 'A job file, its folder, or data files to use with the defaults',
    zh: '任务文件、其所在文件夹，或按默认设置处理的数据文件',
  },
  outFolderHelp: { en: 'The folder for the outputs', zh: '成果文件夹' },
  forceHelp: { en: 'Go on although a limit fails; the sheets say so', zh: '超限时仍然输出，图纸上会注明' },
  anglesHelp: {
    en: 'The unit of angles that are read or written as bare numbers (default dms: D.MMSS)',
    zh: '读写纯数字角度时所用的单位（默认 dms，即 度.分秒）',
  },
  axesHelp: { en: 'The order of X and Y, or of coordinates without a header', zh: 'X、Y 或无表头坐标列的顺序' },
  unitsHelp: { en: 'The length unit of a file that states none (default m)', zh: '文件未注明时的长度单位（默认 m）' },
  encodingHelp: { en: 'The code page of text that is not Unicode, such as gbk', zh: '非 Unicode 文本的编码，如 gbk' },
  sdRefractionHelp: { en: 'Standard deviation of the refraction coefficient', zh: '大气折光系数的中误差' },
  formatHelp: { en: 'Read the file as this format instead of recognising it', zh: '按指定格式读取，不自动识别' },
  pointsHelp: { en: 'Any file that holds points', zh: '含有点的任意文件' },
  outDxfHelp: { en: 'The DXF file to write', zh: '要写出的 DXF 文件' },
  intervalHelp: { en: 'Metres between contours (default 0.5)', zh: '等高距，单位米（默认 0.5）' },
  methodHelp: { en: 'Smooth (the default), or exactly on the triangles', zh: '光滑（默认），或严格按三角网内插' },
  maxEdgeHelp: { en: 'The longest edge of a triangle, in metres', zh: '三角形最大边长，单位米' },
  scatteredHelp: { en: 'Do not join shots that stand in rows', zh: '按散点处理，不连接成排的断面点' },
  thinHelp: { en: 'Thin the points within this height tolerance, in metres', zh: '按此高程容差抽稀，单位米' },
  labelsHelp: { en: 'Write heights along the index contours', zh: '在计曲线上注记高程' },
  scaleHelp: { en: 'The scale that labels are sized for (default 200)', zh: '注记所依据的比例尺分母（默认 200）' },
  fileHelp: {
    en: 'Any readable file; give the control with a book that has no coordinates',
    zh: '任意可读文件；手簿中没有坐标时，请同时给出控制点文件',
  },
  outFileHelp: {
    en: 'The file to write: .csv, .dat, .xlsx, .dxf or .xml',
    zh: '要写出的文件：.csv、.dat、.xlsx、.dxf 或 .xml',
  },
  bookHelp: { en: 'Write the observations as a polar book (.csv)', zh: '把观测值写成极坐标手簿（.csv）' },
  folderHelp: { en: 'The folder with the field files', zh: '存放外业文件的文件夹' },
  sampleHelp: { en: 'Write the simulated sample job into the folder', zh: '把模拟的示例任务写入该文件夹' },
  portHelp: { en: 'The port on 127.0.0.1 (default: a free one)', zh: '127.0.0.1 上的端口（默认任选空闲端口）' },

  sentences: { en: '{first} {second}', zh: '{first}{second}' },
  withinLimit: { en: 'Passed: {message}', zh: '合格：{message}' },
  moreInReport: { en: '… and {count} more in the report.', zh: '……另有 {count} 项，见报告。' },
  limitFailed: {
    en: 'A limit failed, so no points or drawings were written. See {report}, or add --force to go on regardless.',
    zh: '有超限项，未输出点成果和图纸。请查看 {report}；如仍需输出，请加 --force。',
  },
  computed: {
    en: 'The points are in {points}, and the computation in {report}',
    zh: '点成果：{points}；计算报告：{report}',
  },
  drawn: {
    en: 'The drawings are in {folder}: plan.dxf, and drawings.pdf with its sheets ({sheets}; {all} in all).\nOpen {report} to review them.',
    zh: '图纸在 {folder}：plan.dxf，以及 drawings.pdf（共 {all} 张：{sheets}）。\n请打开 {report} 查看。',
  },
  indexSheets: { en: '{count} index', zh: '图纸目录 {count} 张' },
  planSheets: { en: '{count} plan', zh: '平面图 {count} 张' },
  profileSheets: { en: '{count} profile', zh: '纵断面图 {count} 张' },
  sectionSheets: { en: '{count} section', zh: '横断面图 {count} 张' },
  worksSheets: { en: '{count} for quantities and stakes', zh: '土方与放样图表 {count} 张' },
  contoured: {
    en: 'Wrote {lines} contour lines, {length} m in all, to {file}',
    zh: '已把 {lines} 条等高线（共 {length} m）写入 {file}',
  },
  pointsWritten: { en: 'Wrote {count} unadjusted points to {file}', zh: '已把 {count} 个未平差的点写入 {file}' },
  bookWritten: { en: 'Wrote {count} sights to {file}', zh: '已把 {count} 条观测记录写入 {file}' },
  jobWritten: { en: 'Wrote {file}. To draw it: {command}', zh: '已生成 {file}。绘图命令：{command}' },
  serving: {
    en: 'Open {address} in a browser. Press Ctrl-C to stop.',
    zh: '请在浏览器中打开 {address}，按 Ctrl-C 结束。',
  },
  rebuilding: { en: 'An input was saved: rebuilding.', zh: '输入文件已保存，正在重新生成。' },
  badPort: {
    en: '--port must be a whole number up to 65535, not {text}.',
    zh: '--port 必须是不超过 65535 的整数，不能是 {text}。',
  },
  portTaken: {
    en: 'Port {port} cannot be used ({reason}). Choose another with --port.',
    zh: '端口 {port} 不可用（{reason}），请用 --port 另选一个。',
  },
});
