import { distance } from '../geometry/position.js';
import { FEATURES } from '../messages/features.js';
import { listOf } from '../messages/message.js';
import type { Notice } from '../messages/notice.js';
import type { PointList } from '../model/points.js';
import { type Chain, GroundSteps, isGuessed } from './contradictions.js';
import { behindFront, circleOf, closedSquare, curved, type Figure, offsetFigures, type Refuse } from './figures.js';
import { flightOf } from './flights.js';
import { remarkOnFronts } from './house-fronts.js';
import type { Cuts } from './line-edits.js';
import type { Found, LineFeature, PointFeature, Vertex } from './model.js';
import { believableWalls, isRightAngle } from './outlines.js';
import { offsetOf, parallelVertex } from './parallel.js';
import { codeName, piecesOf } from './pieces.js';
import { placeOf, Remarks } from './remarks.js';
import { CIRCLE_FROM_CENTRE } from './simple-codes.js';
import { crossesItself, SHOT_TWICE } from './steps.js';
import { gives, mayHaveStoreys, type ShotString, type StringShot } from './strings.js';

/** One line in the making. */
interface Piece {
  string: ShotString;
  shots: StringShot[];
  vertices: Vertex[];
  remarks: Remarks;
  refuse: Refuse;
  /** False for an outline that must stay open. */
  mayClose: boolean;
}

/** Material and storeys, as in 砖2 or 3F. Any other comment on a building is the crew's own note. */
export const BUILDING_LABEL: RegExp = /^(\p{Script=Han}{1,2}\d{1,3}|[砖混砼木钢土石简棚破建]|\d{1,3}F?)$/u;

/** The circle or rectangle that the whole piece stands for, if its commands say so. */
function wholeFigure({ string, shots, vertices, refuse }: Piece): Figure | undefined {
  for (const shot of shots) {
    for (const { name, value } of shot.commands) {
      let figure: Figure | undefined;
      if (name === 'circle') figure = circleOf(vertices, value, string.code.stem !== CIRCLE_FROM_CENTRE);
      else if (name !== 'rectangle' || (value !== undefined && shots.length > 2)) continue;
      else if (value && shots.length === 2) figure = behindFront(vertices, value);
      else if (shots.length > 2) figure = closedSquare(vertices);
      if (figure) return figure;
      refuse(shot);
    }
  }
  return undefined;
}

/** A rectangle with a width in the middle of a longer line stands on its step, and the line goes on. */
function sideRectangles({ shots, vertices }: Piece): Figure[] {
  if (shots.length < 3) return [];
  return shots.flatMap(({ commands }, i) => {
    const width = commands.find(({ name }) => name === 'rectangle')?.value;
    const step = Math.max(0, i - 1);
    return width ? [behindFront(vertices.slice(step, step + 2), width)] : [];
  });
}

/** An area closes by itself, unless the crew ended a building short or closing would cross its own walls. */
function closedArea({ string, shots, vertices, remarks, mayClose }: Piece): Figure {
  const { feature } = string;
  const isEndedShort = feature.breaksContours && gives(shots[shots.length - 1], 'end');
  const [a, b, c] = vertices;
  if (!c || !mayClose || isEndedShort || (!feature.use && crossesItself(vertices, true))) {
    remarks.add(FEATURES.areaLeftOpen, codeName(string), shots[0].point);
    return { vertices, closed: false };
  }
  if (vertices.length > 3 || !feature.breaksContours || !isRightAngle(a, b, c)) return { vertices, closed: true };
  remarks.add(FEATURES.fourthCorner, codeName(string), shots[0].point, 'info');
  return closedSquare(vertices);
}

function straightFigure(piece: Piece): Figure {
  const { string, shots, vertices } = piece;
  const last = vertices.length - 1;
  if (string.drawn?.depth) return behindFront(vertices, string.drawn.depth);
  if (string.drawn?.closed === false) return { vertices, closed: false };
  if (last > 2 && distance(vertices[0], vertices[last]) < SHOT_TWICE)
    return { vertices: vertices.slice(0, last), closed: true };
  if (last > 1 && gives(shots[last], 'close')) return { vertices, closed: true };
  const flight = string.feature.treads && flightOf(vertices);
  if (flight) return { vertices: flight, closed: true };
  return string.feature.kind === 'area' ? closedArea(piece) : { vertices, closed: false };
}

function mainFigure(piece: Piece): Figure | undefined {
  const { string, shots, remarks, refuse } = piece;
  const whole = wholeFigure(piece);
  if (whole || shots.length < 2) return whole;
  const figure = straightFigure(piece);
  if (crossesItself(figure.vertices, figure.closed))
    remarks.add(FEATURES.lineCrossesItself, codeName(string), shots[0].point);
  const smooth = string.feature.smooth || shots.some((shot) => gives(shot, 'smooth'));
  return curved(figure, shots.slice(0, figure.vertices.length), smooth, refuse);
}

function labelling({ string: { code, feature }, shots }: Piece): Pick<LineFeature, 'label' | 'storeys'> {
  if (!mayHaveStoreys(feature)) return { label: code.meaning?.label };
  const written = shots.find(({ comment }) => BUILDING_LABEL.test(comment ?? ''))?.comment;
  if (written && !/^\d/.test(written)) return { label: written };
  const storeys =
    written ?? shots.find(({ parameter }) => parameter)?.parameter ?? (feature.storeys ? code.number : '');
  return { label: code.meaning?.label, storeys: Number.parseInt(storeys, 10) || undefined };
}

function linesOf(piece: Piece): Found<LineFeature>[] {
  const { string, shots, refuse } = piece;
  const figure = mainFigure(piece);
  if (!figure) return [];
  const { vertices, closed } = figure;
  const common = { feature: string.feature, code: codeName(string), firstPoint: shots[0].point };
  const through = (string.parallels ?? []).map((shot) => {
    const offset = { right: offsetOf(shot, vertices) };
    return { ...common, closed, vertices: vertices.map((_, i) => parallelVertex(vertices, closed, i, offset)) };
  });
  const beside = [...offsetFigures(figure, shots, refuse), ...sideRectangles(piece)];
  return [
    { ...common, ...figure, ...labelling(piece), drop: string.code.drop, drawnBy: string.drawn?.order },
    ...through,
    ...beside.map((one) => ({ ...common, ...one, parallel: true })),
  ];
}

function isGuessedHouse(chain: Chain): boolean {
  const { feature } = chain.string;
  return feature.kind === 'area' && mayHaveStoreys(feature) && feature.ground && isGuessed(chain);
}

/** The chains that are drawn, each with whether it may close. Unmarked house fronts are not made into one building. */
function outlinesOf(chain: Chain, ground: GroundSteps, remarks: Remarks): (Chain & { mayClose: boolean })[] {
  const { string, shots } = chain;
  const { feature } = string;
  if (feature.kind !== 'area') return [{ ...chain, mayClose: true }];
  const { runs, whole } = isGuessedHouse(chain) ? believableWalls(shots) : { runs: [shots], whole: true };
  if (!whole) remarks.add(FEATURES.notOneBuilding, codeName(string), shots[0].point);
  const mayClose =
    whole && (string.drawn !== undefined || !ground.spansWay(feature, shots[shots.length - 1], shots[0]));
  return runs.filter((run) => whole || run.length > 1).map((run) => ({ string, shots: run, mayClose }));
}

/** Makes the strings into lines. A pole that joins no other still stands, so it comes back as a symbol. */
export function makeLines(
  points: PointList,
  strings: readonly ShotString[],
  heightOf: (point: number) => number,
  remarks: Remarks,
  cuts: Cuts,
): { lines: Found<LineFeature>[]; symbols: Found<PointFeature>[]; notices: Notice[] } {
  const lines: Found<LineFeature>[] = [];
  const symbols: Found<PointFeature>[] = [];
  const guessedHouses: Found<LineFeature>[] = [];
  const rejoinedCodes = new Map<string, number>();
  // A string without marks is cut once its shots are in order.
  const marked = (string: ShotString): boolean => string.joined === true || gives(string.shots[0], 'begin');
  const parted = strings.flatMap(
    (string) =>
      (marked(string) && cuts.cutMarked(string, () => piecesOf(string, new Remarks(points)).pieces)) || [string],
  );
  const chains = parted.flatMap((string) => {
    const { pieces, rejoined } = piecesOf(string, remarks);
    if (rejoined && !rejoinedCodes.has(codeName(string))) rejoinedCodes.set(codeName(string), string.shots[0].point);
    return pieces.flatMap(
      (shots) =>
        cuts.cutShots(string, shots)?.map((part) => ({ string: part, shots: part.shots })) ?? [{ string, shots }],
    );
  });
  const onDrawnLines = new Set(strings.flatMap(({ drawn }) => drawn?.points ?? []));
  const ground = new GroundSteps(chains, heightOf);
  for (const chain of ground.withoutContradictions(remarks).flatMap((each) => outlinesOf(each, ground, remarks))) {
    const { string, shots } = chain;
    const code = codeName(string);
    const refuse: Refuse = ({ point }) => remarks.add(FEATURES.commandUnusable, code, point);
    const vertices = shots.map(({ north, east, point }) => ({ north, east, point, height: heightOf(point), bulge: 0 }));
    const made = linesOf({ ...chain, vertices, remarks, refuse });
    for (const line of made) lines.push(...cuts.cutLine(line, string));
    if (made[0]?.closed && isGuessedHouse(chain)) guessedHouses.push(made[0]);
    const own = string.code.meaning?.feature;
    if (made.length > 0 || !own || own.kind === 'point') continue;
    if (own.symbol) symbols.push({ feature: own, point: shots[0].point });
    else if (!onDrawnLines.has(shots[0].point)) remarks.add(FEATURES.loneShots, code, shots[0].point);
  }
  remarkOnFronts(guessedHouses, points, heightOf, remarks);
  const [first] = rejoinedCodes.values();
  if (first === undefined) return { lines, symbols, notices: [] };
  const message = FEATURES.stringsRejoined({ codes: listOf([...rejoinedCodes.keys()], 30) });
  return { lines, symbols, notices: [{ level: 'warning', message, ...placeOf(points, first) }] };
}
