import type { Passage } from '../walk.js';
import { CLEARANCE_MM, type Gates } from './gates.js';

const PASSES = 4;
/** A ring with no more knots than this gets one pass. More would make it a true circle, which reads as a built thing. */
const SMALL_RING = 8;
/** Two close knots both correct the chord between them, so each goes half of the way. */
const DAMPING = 0.5;
/** The squared sine of the angle between line and edge below which sliding a knot does little but bunch the knots. */
const GLANCING = 0.05;
/** The room that a line takes to double back round a shot, as a share of its way there. */
const SWING = 0.2;
/** A stretch of line that is less than this share of the next chord is too short to give that chord its direction. */
const STUB = 1 / 50;
const LONGEST_STUB_MM = 300;

/** Slides the knots along their gates, so that the line has room to turn and turns evenly. */
export function fair(passage: Passage, gates: Gates): void {
  gates.measure();
  widenCorners(gates);
  swingWide(gates, passage.high, 1);
  swingWide(gates, passage.low, -1);
  const passes = gates.closed && gates.count <= SMALL_RING ? 1 : PASSES;
  for (let pass = 0; pass < passes; pass++) {
    gates.measure();
    for (let at = 0; at < gates.count; at++) if (!gates.corner[at]) evenOut(gates, at);
  }
  gates.measure();
}

/** Where a line passes a shot of a breakline or of the outline, the knots that crowd round it are part of the corner. */
function widenCorners(gates: Gates): void {
  const { count, corner, chord, turn } = gates;
  const crowded: number[] = [];
  for (let first = 0; first < count; first++) {
    if (!corner[first]) continue;
    for (const forwards of [true, false]) {
      const next = (at: number): number => (forwards ? gates.after(at) : gates.before(at));
      const chordFrom = (at: number): number => chord[forwards ? at : gates.before(at)];
      let gone = chordFrom(first);
      for (let at = next(first); !corner[at] && gone < LONGEST_STUB_MM; at = next(at)) {
        if (gone < STUB * chordFrom(at)) crowded.push(at);
        gone += chordFrom(at);
      }
    }
  }
  for (const at of crowded) [corner[at], turn[at]] = [1, 0];
}

/**
 * Round a shot that is almost on the level, the knots crowd together and the line would turn on the spot. They are
 * moved out, the more the sharper the turn. `hand` is 1 for the shots on the left, and −1 for those on the right.
 */
function swingWide(gates: Gates, shots: number[], hand: number): void {
  const { count, corner, chord, turn, width, share, east, north, wayEast, wayNorth } = gates;
  for (let first = 0; first < count; first++) {
    if (corner[first] || (shots[gates.before(first)] === shots[first] && !corner[gates.before(first)])) continue;
    let last = first;
    let turned = turn[first];
    while (shots[gates.after(last)] === shots[first] && !corner[gates.after(last)]) {
      last = gates.after(last);
      turned += turn[last];
    }
    const way = Math.min(chord[gates.before(first)], chord[last]);
    const round = Math.max(0, Math.min(hand * turned, Math.PI));
    const room = Math.max(CLEARANCE_MM, SWING * way * (1 - Math.cos(round / 2)));
    const spanEast = east[gates.after(last)] - east[gates.before(first)];
    const spanNorth = north[gates.after(last)] - north[gates.before(first)];
    const span = Math.sqrt(spanEast * spanEast + spanNorth * spanNorth);
    for (let at = first; ; at = gates.after(at)) {
      // A line that hardly turns passes the shot straight, and so meets a slanting edge farther out.
      const sine = Math.abs(spanEast * wayNorth[at] - spanNorth * wayEast[at]) / (span * width[at]) || 1;
      const away = Math.min(room / Math.min(1, Math.max(sine, GLANCING + round / 2)) / width[at], 0.4);
      gates.place(at, hand > 0 ? Math.max(share[at], away) : Math.min(share[at], 1 - away));
      if (at === last) break;
    }
  }
}

/** Gives a knot the mean curvature of itself and its neighbours. That leaves an arc as it is, so rings do not shrink. */
function evenOut(gates: Gates, at: number): void {
  const { east, north, chord, turn, corner, wayEast, wayNorth, width } = gates;
  const before = gates.before(at);
  const after = gates.after(at);
  const own = chord[before] + chord[at];
  const all =
    own +
    (corner[before] ? chord[before] : chord[gates.before(before)] + chord[before]) +
    (corner[after] ? chord[at] : chord[at] + chord[after]);
  const wanted = ((turn[before] + turn[at] + turn[after]) * own) / all;
  // A knot between chords a and b that moves h to the left turns h(a + b) / ab less to the left.
  const leftwards = (DAMPING * (turn[at] - wanted) * chord[before] * chord[at]) / own;
  const spanEast = east[after] - east[before];
  const spanNorth = north[after] - north[before];
  const span = Math.sqrt(spanEast * spanEast + spanNorth * spanNorth);
  const sine = (spanEast * wayNorth[at] - spanNorth * wayEast[at]) / (span * width[at]);
  const slide = (leftwards * sine) / (sine * sine + GLANCING) / width[at];
  if (!Number.isFinite(slide)) return;
  // A knot goes at most a quarter of the way to a shot, which leaves the line room to pass it.
  const share = gates.share[at];
  gates.place(at, Math.min(Math.max(share + slide, 0.75 * share), share + 0.25 * (1 - share)));
}
