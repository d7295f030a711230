import { catalogue } from './message.js';

/** About a design as it is read: its files and its keys. */
export const designTexts = catalogue({
  hintAlignment: { en: 'a HintCAD alignment', zh: '纬地平面线形文件' },
  hintProfile: { en: 'a HintCAD profile', zh: '纬地纵断面文件' },
  gradeTable: { en: 'a table of grades', zh: '纵坡表' },
  changeTable: { en: 'a table of crossfalls and widening', zh: '超高加宽表' },
  hintLineDamaged: {
    en: 'This HintCAD record should have {count} numbers that fit together, and is damaged or cut short. Export the file again.',
    zh: '此纬地记录应有 {count} 个相互吻合的数值，现已损坏或不完整。请重新导出文件。',
  },
  hintCountDiffers: {
    en: 'The file states {stated} records and holds {found}. Export it again, or correct the count.',
    zh: '文件声明有 {stated} 条记录，实有 {found} 条。请重新导出，或改正记录数。',
  },
  hintElementMisses: {
    en: 'This element ends {miss} m from the end that is stored with it. Export the alignment again, or as LandXML.',
    zh: '此线元的计算终点与文件所存终点相差 {miss} m。请重新导出，或改用 LandXML。',
  },
  hintEndsAtCurve: {
    en: 'The file ends before the curve of {name}, so the centreline stops where that curve starts. Export it again.',
    zh: '文件在交点 {name} 的曲线之前结束，中线止于该曲线起点。请重新导出。',
  },
  hintChainageDiffers: {
    en: 'The chainage stored for this curve differs by {miss} m from the length of the line before it. Use the .pm file.',
    zh: '此曲线所存桩号与其前线形长度相差 {miss} m。请改用 .pm 文件。',
  },
  hintStep: {
    en: 'The profile has a step in level here, which is not supported. Make a job of each part.',
    zh: '纵断面在此有标高错台，暂不支持。请分段建立任务。',
  },
  otherProfileElement: { en: '{element} is not a part of a profile that is read', zh: '不支持纵断面元素 {element}' },
  damagedGradePoint: {
    en: 'This grade point cannot be read: {cause}. Export the profile again.',
    zh: '无法读取此变坡点：{cause}。请重新导出纵断面。',
  },
  noGradeHeadings: {
    en: "No design line was found. A table of grades needs the headings chainage and height, and radius or length for its curves. LandXML and HintCAD's .zdm are read too.",
    zh: '未找到纵断面设计线。纵坡表须有“桩号”“高程”表头，竖曲线用“半径”或“曲线长”。也可使用 LandXML 或纬地 .zdm 文件。',
  },
  noChangeHeadings: {
    en: 'A table of changes has the headings chainage, and any of leftSlope, rightSlope, leftWidening and rightWidening. A figure after one names a strip, as in leftSlope2.',
    zh: '超高加宽表的表头为“桩号”，以及“左横坡”“右横坡”“左加宽”“右加宽”中的任意几项；其后加数字表示第几幅，如“左横坡2”。',
  },
  designTableEmpty: {
    en: 'The table has headings and no rows. Fill it in, or take it out of the job.',
    zh: '此表只有表头，没有数据行。请填写，或从任务中删去。',
  },
  twoDesignColumns: {
    en: 'The columns "{a}" and "{b}" mean the same. Remove or rename one.',
    zh: '“{a}”与“{b}”两列含义相同。请删去或改名其中一列。',
  },
  moreCellsThanHeadings: {
    en: 'This row has more cells than the table has headings. Head every column, and write decimals with a point.',
    zh: '此行的单元格多于表头。请为每列写上表头，小数点用“.”。',
  },
  hiddenDesignRow: {
    en: 'This row is hidden or struck through, and is used all the same. Delete it if it is void.',
    zh: '此行已隐藏或有删除线，但仍被采用。如已作废，请删除。',
  },
  gradeColumnNotRead: {
    en: 'The column "{column}" is not read. If it gives the curves, head it radius or length.',
    zh: '未读取“{column}”列。如为竖曲线参数，请将表头改为“半径”或“曲线长”。',
  },
  notAChainage: {
    en: '"{value}" is not a chainage. Write K1+234.5, or metres.',
    zh: '“{value}”不是桩号。请写成 K1+234.5 或米数。',
  },
  gradePointWithoutHeight: { en: 'A grade point needs a height.', zh: '变坡点须有高程。' },
  halfAVerticalCurve: {
    en: 'An unsymmetric curve needs both lengthIn and lengthOut, and a circle its radius.',
    zh: '不对称竖曲线须同时给出前段长和后段长，圆曲线须给出半径。',
  },
  radiusAgainstLength: {
    en: 'The radius and the grades give a curve of {found} m, and the table states {stated} m. The radius is used. Check this row and its neighbours.',
    zh: '由半径和纵坡算得竖曲线长 {found} m，表中为 {stated} m，现按半径计算。请核对此行及相邻行。',
  },
  crossfallsInPerCent: { en: 'Crossfalls are read as per cent.', zh: '横坡按百分数读取。' },
  crossfallFractions: {
    en: 'Crossfalls are read as fractions, so 0.02 is 2%. Put % in their headings if they are per cent.',
    zh: '横坡按小数读取，0.02 即 2%。如为百分数，请在表头注明 %。',
  },
  notACrossfall: {
    en: '{value} is too steep for a crossfall. Write it as -2%.',
    zh: '{value} 作为横坡过陡。请写成 -2% 的形式。',
  },
  chainageTwice: {
    en: '{chainage} occurs twice, since a station equation steps back. Write {chainage}#1 for the first place or {chainage}#2 for the second.',
    zh: '因有长链，{chainage} 出现两次。前一处请写 {chainage}#1，后一处请写 {chainage}#2。',
  },
  chainageOnce: {
    en: '{chainage} does not occur as often as the figure after # says. Correct or remove that.',
    zh: '{chainage} 出现的次数少于 # 后的数字。请改正或删去。',
  },
  chainageNever: {
    en: '{chainage} does not exist, since a station equation leaps over it. Correct it.',
    zh: '因有短链，{chainage} 不存在。请改正。',
  },
  chainageOutOfOrder: {
    en: '{chainage} does not come after the chainage before it. Put them in order, each once.',
    zh: '{chainage} 不大于前一个桩号。请按顺序排列，且不要重复。',
  },
  tooFewGradePoints: {
    en: 'A design line needs at least two grade points. Add its end.',
    zh: '纵断面设计线至少需要两个点。请补上终点。',
  },
  curveAtEndOfProfile: {
    en: 'An end of the design line cannot have a curve. Add the grade point beyond it, or remove the curve.',
    zh: '设计线的起终点不能设竖曲线。请补上其外侧的变坡点，或删去竖曲线。',
  },
  verticalCurvesOverlap: {
    en: 'The vertical curves between {a} and {b} need {overlap} m more than there is. Check their radii, lengths and heights.',
    zh: '{a} 与 {b} 之间的竖曲线超出坡长 {overlap} m。请核对半径、曲线长和高程。',
  },
  noDesignLine: {
    en: 'There is no design line: the centreline brings none. Set design.profile to a table of grades, LandXML or a .zdm file.',
    zh: '没有纵断面设计线：中线文件中未包含。请将 design.profile 设为纵坡表、LandXML 或 .zdm 文件。',
  },
  noProfileInFile: {
    en: '{file} holds no design line (ProfAlign). Export the alignment with its profile.',
    zh: '{file} 中没有纵断面设计线（ProfAlign）。请连同纵断面一起导出。',
  },
  severalProfiles: {
    en: 'There are several design lines: {names}. Choose one, as in profile: {example}.',
    zh: '有多条纵断面设计线：{names}。请选择一条，如 profile: {example}。',
  },
  profileOfOtherLine: {
    en: 'This design line belongs to the alignment "{of}", and the centreline is "{name}". Check that their chainages are the same.',
    zh: '此设计线属于路线“{of}”，而中线为“{name}”。请核对两者桩号是否一致。',
  },
  profileElsewhere: {
    en: 'The design line runs from {from} to {to}, and the centreline from {start} to {end}, so they do not meet. Check the starting chainage and the units.',
    zh: '设计线范围为 {from} 至 {to}，中线为 {start} 至 {end}，两者不相交。请核对起点桩号和单位。',
  },
  offTheRoute: {
    en: '{chainage} is not on the centreline, which runs from {start} to {end}. Correct it.',
    zh: '{chainage} 不在中线范围（{start} 至 {end}）内。请改正。',
  },
  centrelineSwitchedOff: {
    en: 'A design and stakes are measured along a centreline, and this job has switched it off. Name one, or remove centreline: false to have one derived.',
    zh: '设计和放样需沿中线计算，而本任务已关闭中线。请指定中线，或删去 centreline: false 以自动生成。',
  },
  designNeedsCentreline: {
    en: 'Stakes, a design line and typical sections need a centreline. Set centreline.',
    zh: '放样、设计线和标准横断面都需要中线。请设置 centreline。',
  },
  designOnDerivedLine: {
    en: "The design and the stakes follow a centreline that was derived from the survey, so their chainages are not the designer's. Set centreline.",
    zh: '设计和桩位沿由测量推得的中线布置，其桩号并非设计桩号。请设置 centreline。',
  },
  oneShapeOnly: {
    en: 'Give one of section, surface and level.',
    zh: 'section、surface、level 只能给出一项。',
  },
  needsTypicalSection: {
    en: 'design.{key} acts on a typical section. Add design.section, or remove it.',
    zh: 'design.{key} 作用于标准横断面。请加入 design.section，或删去此项。',
  },
  volumesNeedShape: {
    en: 'There are no quantities without design.section, design.surface or design.level. Add one, or remove volumes.',
    zh: '没有 design.section、design.surface 或 design.level 就无法计算土方。请加入其一，或删去 volumes。',
  },
  sectionWithoutTop: {
    en: 'The {side} side of this section has no top. Give its strips, as in top: [{example}].',
    zh: '此断面的 {side} 侧没有 top。请给出各幅，如 top: [{example}]。',
  },
  sectionWithoutFrom: {
    en: 'Each section after the first needs from, the chainage at which it starts.',
    zh: '第一个之后的每个断面都须用 from 给出起始桩号。',
  },
  edgesDiffer: {
    en: "levelAt: edge needs both edges of the section at one height, and they differ by {step} m. Give the centre's height in the profile instead.",
    zh: 'levelAt: edge 要求断面两侧边缘等高，现相差 {step} m。请改在纵断面中给出中桩高程。',
  },
  noSuchStrip: {
    en: 'The table changes strip {strip} on the {side}, and no typical section has such a strip. Correct the heading.',
    zh: '表中改变 {side} 侧第 {strip} 幅，但标准横断面中没有这一幅。请改正表头。',
  },
  changeJumps: {
    en: 'The table of changes starts or ends at {chainage} with a value that is not the typical one, so the section jumps there. Add a row where the transition ends.',
    zh: '超高加宽表在 {chainage} 起止时的数值与标准横断面不同，断面在此突变。请在渐变段端点补一行。',
  },
  skipBackwards: {
    en: 'A range is [from, to], with the lesser chainage first.',
    zh: '区间应写成 [起, 止]，小桩号在前。',
  },
  notASideSlope: {
    en: 'Write a side slope as 1:m, one vertical to m horizontal, so that an American 2:1 is 1:2. A vertical side is 1:0.',
    zh: '边坡请写成 1:m（竖直 1，水平 m），美式的 2:1 即 1:2。直立边坡写 1:0。',
  },
  notAStripSlope: {
    en: 'Write it as -2% or -0.02, negative where it falls away from the centre, or as 1:1.5 or -1:1.5.',
    zh: '请写成 -2% 或 -0.02（自中线向外降低为负），或 1:1.5、-1:1.5。',
  },
  notAStrip: {
    en: 'A strip has a width, or a rise, or two of width, slope and rise that agree in sign.',
    zh: '每幅应给出 width，或 rise，或 width、slope、rise 中符号一致的两项。',
  },
  notAStage: {
    en: 'A stage is a slope with its height, or a berm with its width and perhaps a slope such as -3%.',
    zh: '每级边坡应给出 slope 和 height；平台给出 width，可另加 -3% 这样的 slope。',
  },
  stagesOutOfShape: {
    en: 'The last stage must be a slope, and every slope before it needs a height.',
    zh: '最后一级必须是边坡，其前的各级边坡须给出 height。',
  },
  designWithoutSurface: {
    en: 'These files give no design surface. Name LandXML with a surface, or at least three points with heights.',
    zh: '这些文件不能构成设计面。请给出含曲面的 LandXML，或至少三个有高程的点。',
  },
  tooManyStakes: {
    en: 'That would be more than {limit} stakes along the centreline. Raise stakes.interval.',
    zh: '沿中线的桩数将超过 {limit} 个。请加大 stakes.interval。',
  },
  tooManyToCheck: {
    en: '{file} has {count} points, and at most {limit} are checked one by one. Compare a cloud as a surface, with stripmap volume.',
    zh: '{file} 有 {count} 个点，逐点检测最多 {limit} 个。点云请用 stripmap volume 按曲面比较。',
  },
  profileUnused: {
    en: 'The centreline brings a design line. To draw it and set it out, add design: {example} to the job.',
    zh: '中线文件含有纵断面设计线。如需绘制和放样，请在任务中加入 design: {example}。',
  },
  nothingToCheck: {
    en: '{file} holds no points with coordinates. Adjust a field book in a job of its own, and name its points.csv here.',
    zh: '{file} 中没有带坐标的点。外业手簿请另建任务平差，再在此给出其 points.csv。',
  },
  setUpsNotChecked: {
    en: 'The observations in this file are not used, only its coordinates. Adjust it in a job of its own, and name its points.csv here.',
    zh: '只采用此文件中的坐标，未采用观测值。请另建任务平差，再在此给出其 points.csv。',
  },
});
