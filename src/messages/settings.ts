import { catalogue } from './message.js';

/** Faults in a YAML file of settings: a job or a template. */
export const SETTINGS = catalogue({
  notYaml: {
    en: 'This line cannot be read as YAML: {reason}',
    zh: '此行不是有效的 YAML：{reason}',
  },
  bracketOpen: { en: 'a bracket is not closed. Add "{sign}".', zh: '括号没有闭合，请补上“{sign}”。' },
  quoteOpen: { en: 'a quotation mark is not closed.', zh: '引号没有成对，请补上。' },
  colonMissing: {
    en: 'it has no colon. Write "key: value", or begin an entry of a list with "- " and a comment with "#".',
    zh: '缺少冒号。请写成“键: 值”；列表的每一项以“- ”开头，注释以“#”开头。',
  },
  cutByComma: {
    en: 'inside braces a comma ends a value, so "{text}" belongs to no key. Write decimals with a point, and put a list in square brackets.',
    zh: '花括号内的逗号表示一个值到此结束，因此“{text}”不属于任何键。小数请用小数点，列表请放在方括号内。',
  },
  twoKeys: {
    en: 'it has two keys. Put the second on a line of its own, indented, or put text that holds ": " in quotes.',
    zh: '一行中有两个键。请把第二个另起一行并缩进；若是含“: ”的文字，请加引号。',
  },
  underFinishedLine: {
    en: 'it is indented under line {line}, which has its value already. Put it inside the brackets there, or start it in the same column as that line.',
    zh: '它缩进在第 {line} 行之下，但该行已经有值。请把它写进该行的括号内，或与该行左端对齐。',
  },
  outOfColumn: {
    en: 'it is not in line with the others of its group. Start it in their column.',
    zh: '没有与同组的其他行对齐，请调整行首的空格。',
  },
  otherSyntax: {
    en: '{reason}. Indent with spaces, put a space after each colon, and quote text that holds ": " or "#".',
    zh: '请用空格缩进，冒号后面留一个空格，含“: ”或“#”的文字加引号。（{reason}）',
  },
  keyTwice: {
    en: 'This key is given twice. Put what it says under "{key}" on line {line}, and take it out here.',
    zh: '此键重复出现。请把内容并入第 {line} 行的“{key}”，并删去此处。',
  },
  notSettings: {
    en: 'The file must hold lines of the form "key: value", with a plain colon and a space after it.',
    zh: '文件内容应为“键: 值”的形式，冒号用半角，后面留一个空格。',
  },
  unknownKeyNear: {
    en: 'Unknown key "{key}". Did you mean "{nearest}"?',
    zh: '未知的键“{key}”，是否应为“{nearest}”？',
  },
  unknownKey: {
    en: 'Unknown key "{key}". The keys here are: {known}.',
    zh: '未知的键“{key}”。此处可用的键：{known}。',
  },
  missingKey: { en: '"{key}" is missing. Add it.', zh: '缺少“{key}”，请补上。' },
  wrongValue: {
    en: '"{key}" must be {expected}, not {found}.',
    zh: '“{key}”应为{expected}，而不是 {found}。',
  },
  wrongValueNear: {
    en: '"{key}" cannot be {found}. Did you mean "{nearest}"?',
    zh: '“{key}”不能是 {found}，是否应为“{nearest}”？',
  },
  refusedValue: { en: '"{key}": {problem}', zh: '“{key}”：{problem}' },
  eitherOr: { en: '{first} or {second}', zh: '{first}或{second}' },
  oneOf: { en: 'one of {values}', zh: ' {values} 之一' },
  aNumber: { en: 'a number', zh: '数字' },
  aWholeNumber: { en: 'a whole number', zh: '整数' },
  aText: { en: 'text', zh: '文字' },
  aSwitch: { en: 'true or false', zh: ' true 或 false' },
  aList: { en: 'a list such as [a, b]', zh: '列表（如 [a, b]）' },
  aGroup: { en: 'a group of "key: value" pairs', zh: '一组“键: 值”' },
  atLeast: { en: 'at least {limit}', zh: '不小于 {limit} 的数' },
  above: { en: 'more than {limit}', zh: '大于 {limit} 的数' },
  atMost: { en: 'at most {limit}', zh: '不大于 {limit} 的数' },
  below: { en: 'less than {limit}', zh: '小于 {limit} 的数' },
  longEnough: { en: 'at least {limit} long', zh: '长度不小于 {limit} 的值' },
  shortEnough: { en: 'at most {limit} long', zh: '长度不大于 {limit} 的值' },
  wellFormed: { en: 'in the form that the manual gives', zh: '手册规定的格式' },
  emptyValue: { en: 'empty', zh: '空值' },
});
