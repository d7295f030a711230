import { catalogue } from './message.js';

/** What any reader may say about a file. */
export const formatTexts = catalogue({
  readAs: { en: 'Read as {format}.', zh: '识别为：{format}。' },
  unicode: { en: 'The text is {encoding}.', zh: '文字编码为 {encoding}。' },
  codePage: {
    en: 'The text is read as {encoding}. If names look wrong, set "encoding".',
    zh: '文字按 {encoding} 编码读取。若点名出现乱码，请设置 encoding。',
  },
  lostCharacters: {
    en: 'Some characters are not valid {encoding} and show as �. Set "encoding", or save the file as UTF-8.',
    zh: '部分字符不是有效的 {encoding} 编码，显示为 �。请设置 encoding，或将文件另存为 UTF-8。',
  },
  unknownEncoding: {
    en: 'There is no encoding "{encoding}". Use a name such as gbk, big5, shift_jis or windows-1252.',
    zh: '没有“{encoding}”这种编码。请使用 gbk、big5、shift_jis、windows-1252 等名称。',
  },
  unknownFormat: {
    en: 'There is no format "{format}". Use one of {formats}.',
    zh: '没有“{format}”这种格式。可用的格式：{formats}。',
  },
  emptyFile: { en: 'The file is empty. Export or copy it again.', zh: '文件是空的。请重新导出或复制。' },
  notText: {
    en: 'This is not a format that stripmap reads. Export it from its program as text, CSV, .xlsx, LandXML or DXF.',
    zh: 'stripmap 无法读取这种格式。请在原软件中导出为文本、CSV、.xlsx、LandXML 或 DXF。',
  },
  nothingFound: {
    en: 'Read as {format}, the file holds no observations, points, surface or centreline. Check that it was exported whole.',
    zh: '按{format}读取，文件中没有观测值、点、曲面或中线。请检查导出是否完整。',
  },
  nothingUsable: {
    en: 'Read as {format}, the file holds nothing usable. {cause}',
    zh: '按{format}读取，文件中没有可用的数据。{cause}',
  },
  fileTooLarge: {
    en: 'The file is larger than the limit of {limit} MB. Split it, or thin its points.',
    zh: '文件超过 {limit} MB 的上限。请拆分文件或抽稀点。',
  },
  tooManyPoints: {
    en: 'The file has more points than the limit of {limit}. Split it, or thin its points.',
    zh: '文件中的点数超过 {limit} 的上限。请拆分文件或抽稀点。',
  },
  oldWorkbook: {
    en: 'This is an old (.xls, .et) or password-protected Office file. Open it in Excel or WPS and use Save As to make an .xlsx workbook without a password, or a CSV file.',
    zh: '这是旧版（.xls、.et）或带密码的 Office 文件。请用 Excel 或 WPS 打开，另存为不带密码的 .xlsx 工作簿或 CSV 文件。',
  },
  surfacesLeftOut: {
    en: 'Only the points of the file are taken. Its surfaces are left out: {names}.',
    zh: '只取用文件中的点，未取用其中的曲面：{names}。',
  },
  likewise: { en: 'There are more such faults on lines {lines}.', zh: '以下各行还有同类问题：{lines}。' },
  lengthUnit: { en: 'Lengths are in {unit}.', zh: '长度单位为{unit}。' },
  lengthUnitAssumed: {
    en: 'Where no length unit is stated, metres are assumed ("units" changes that).',
    zh: '未注明单位的长度按米读取（可用 units 更改）。',
  },
  angleUnit: { en: 'Angles are in {unit}.', zh: '角度单位为{unit}。' },
  angleUnitAssumed: {
    en: 'Bare angles are read as D.MMSS ("angles" changes that).',
    zh: '纯数字角度按“度.分秒”读取（可用 angles 更改）。',
  },
  northFirst: { en: 'Coordinates are north first, then east.', zh: '坐标顺序为先北后东。' },
  eastFirst: { en: 'Coordinates are east first, then north.', zh: '坐标顺序为先东后北。' },
  xIsNorth: { en: 'X is north and Y is east.', zh: 'X 为北坐标，Y 为东坐标。' },
  xIsEast: { en: 'X is east and Y is north.', zh: 'X 为东坐标，Y 为北坐标。' },
  axesAssumed: { en: '{reading} Set "axes" if that is wrong.', zh: '{reading}如有不符，请设置 axes。' },
  axesFromNumbers: {
    en: '{reading} The size of the numbers says so ({first}, {second}). Set "axes" if that is wrong.',
    zh: '{reading}这是根据数值大小（{first}，{second}）判断的。如有不符，请设置 axes。',
  },
  axesDoubtful: {
    en: '{reading} But {first} could be an easting and {second} a northing. Set "axes" to north-east or east-north to settle it.',
    zh: '{reading}但 {first} 也可能是东坐标、{second} 是北坐标。请将 axes 设为 north-east 或 east-north 加以明确。',
  },
  axesLookSwapped: {
    en: 'North {north} and east {east} look swapped. They are read as the file states them; if that is wrong, exchange the two columns.',
    zh: '北坐标 {north}、东坐标 {east} 疑似颠倒。现按文件所注读取；如确有误，请对调这两列。',
  },
  axesDisagree: {
    en: 'This file and {other} disagree about the axis order: this one lies at north {north}, east {east}, and that one at north {otherNorth}, east {otherEast}. Set "axes", or head the columns "north" and "east" in the file that is read the wrong way round.',
    zh: '本文件与 {other} 的坐标顺序不一致：本文件位于北 {north}、东 {east}，而后者位于北 {otherNorth}、东 {otherEast}。请设置 axes，或在读反的文件中把表头写明为“北坐标”“东坐标”。',
  },
});

export const unitNames = catalogue({
  m: { en: 'metres', zh: '米' },
  mm: { en: 'millimetres', zh: '毫米' },
  cm: { en: 'centimetres', zh: '厘米' },
  km: { en: 'kilometres', zh: '千米' },
  in: { en: 'inches', zh: '英寸' },
  ft: { en: 'international feet', zh: '国际英尺' },
  'us-ft': { en: 'US survey feet', zh: '美制测量英尺' },
  dms: { en: 'D.MMSS', zh: '“度.分秒”' },
  degrees: { en: 'decimal degrees', zh: '十进制度' },
  gon: { en: 'gon', zh: '百分度（gon）' },
  mil: { en: 'mils', zh: '密位' },
  radians: { en: 'radians', zh: '弧度' },
});

export const formatNames = catalogue({
  table: { en: 'a table', zh: '表格' },
  controlTable: { en: 'a control table', zh: '控制点表' },
  pointTable: { en: 'a point list', zh: '点表' },
  polarBook: { en: 'a polar field book', zh: '极坐标观测手簿' },
  coordinateBook: { en: 'a coordinate field book', zh: '坐标观测手簿' },
  centrelineTable: { en: 'a centreline table', zh: '中线交点表' },
  cass: { en: 'CASS points (name, code, east, north, height)', zh: 'CASS 坐标数据（点名,编码,东,北,高程）' },
  pnezd: { en: 'PNEZD points', zh: 'PNEZD 点文件' },
  penzd: { en: 'PENZD points', zh: 'PENZD 点文件' },
  workbook: { en: 'an Excel workbook', zh: 'Excel 工作簿' },
  inWorkbook: { en: '{table} in an Excel workbook', zh: 'Excel 工作簿中的{table}' },
  oldWorkbook: { en: 'an old Excel workbook', zh: '旧版 Excel 工作簿' },
  dwg: { en: 'a DWG drawing', zh: 'DWG 图形' },
  landXml: { en: 'LandXML', zh: 'LandXML 文件' },
  gsi: { en: 'Leica GSI', zh: '徕卡 GSI 数据' },
  sdr: { en: 'Sokkia SDR', zh: '索佳 SDR 数据' },
  gts7: { en: 'Topcon GTS-7', zh: '拓普康 GTS-7 数据' },
  south: { en: 'South NTS', zh: '南方 NTS 数据' },
  gts210: { en: 'a Topcon GTS-210 dump', zh: '拓普康 GTS-210 串口数据' },
  nikon: { en: 'Nikon RAW', zh: '尼康 RAW 数据' },
  m5: { en: 'Trimble/Zeiss M5', zh: '天宝/蔡司 M5 数据' },
  rw5: { en: 'Carlson/TDS RW5', zh: 'Carlson/TDS RW5 数据' },
});
