// The dimensions, marks and item numbers of the assembly drawing's views.
import { firstOf, lastOf } from '../../calc/projects/drive/structure.js';
import type { Translator } from '../../i18n/index.js';
import { centreLines, referenceLetter, View, type Station } from '../drafting/index.js';
import {
  arrowhead,
  boundsOf,
  box,
  circle,
  line,
  rectangle,
  text,
  type Box,
  type Point,
  type Primitive,
  type Shown,
} from '../scene/index.js';
import type { Scalable } from './arrangement.js';
import { addCallouts } from './callouts.js';
import { mouthOf } from './fittings.js';
import { hatchOf } from './lid.js';
import { addHeading, centreDistance, ROW, rowsFrom } from './marks.js';
import { neighbours, type Axle, type Reducer } from './model.js';
import type { Item } from './parts.js';
import type { Picture } from './picture.js';
import { placeOn } from './rotor.js';

/** A shelf of an item's number, with the gap before it. */
const SHELF = 12;

function viewOf(picture: Picture, scale: number, t: Translator): [View, Box] {
  const view = new View(scale, t);
  view.draw(...picture.shapes);
  return [view, boundsOf(view.shapes)];
}

/** One end of the cutting plane, which is looked at from above. */
function cutMark(x: number, sign: number, name: string): Primitive[] {
  const arrow = x + sign * 9;
  return [
    line('outline', [x + sign * 3, 0], [x + sign * 11, 0]),
    line('annotation', [arrow, 0], [arrow, 10]),
    arrowhead('annotation', [arrow, 0], 270, 4.5),
    text([arrow + sign * 4, 4], name, { size: 5, anchor: 'middle' }),
  ];
}

export function frontView(reducer: Reducer, picture: Picture, items: readonly Item[], t: Translator): Scalable {
  const { outline, shafts, ends, housing, innerLength } = reducer;
  const base = -outline.axisHeight.value;
  const draw: Scalable['draw'] = (scale) => {
    const [view, { left, right, top, bottom }] = viewOf(picture, scale, t);
    view.add(
      ...cutMark(ends[0] * scale - 2, -1, referenceLetter(0, t)),
      ...cutMark(ends[1] * scale, 1, referenceLetter(0, t)),
    );
    for (const [from, to] of neighbours(shafts))
      if (to.driven)
        view.horizontal([from.x, -from.boss], [to.x, -to.boss], bottom - ROW, { size: centreDistance(to.driven) });
    const handle: Point = [ends[1] - outline.length.value, mouthOf(reducer)[1] + (3 - Math.SQRT2) * housing.wall];
    view.horizontal(handle, [ends[1], 0], rowsFrom(bottom - ROW, -1), { size: outline.length });

    const room = box(Math.min(left - 6, ends[0] * scale - 20), bottom + 6, right + 18, top + 8);
    const [corner, [from, to]] = [[innerLength.value + housing.wall, base] as const, hatchOf(reducer)];
    view.vertical(corner, [ends[1], 0], room.right + SHELF + 8, { size: outline.axisHeight });
    view.vertical(corner, [(from + to) / 2, base + outline.height.value], room.right + SHELF + 8 + ROW, {
      size: outline.height,
    });
    addCallouts(view, picture.mentions, items, room);
    return view.shapes;
  };
  return { bounds: boundsOf(picture.shapes), draw };
}

function across(reducer: Reducer, axle: Axle, d: number, along: number, level: number): Station {
  const at = placeOn(reducer, axle);
  return [at([-d / 2, along]), at([d / 2, along]), level];
}

/**
 * A bearing's fits stand beyond a blind cap, and so does the wheel's where the seat has no room for it. The largest
 * are drawn first and farthest out, so that the smaller ones' numbers can keep clear of their lines.
 */
function addFits(view: View, reducer: Reducer): void {
  const { side, outline, shafts } = reducer;
  const edge = Math.max(side.boss, outline.baseWidth.value / 2) * view.scale;
  const outside = (axle: Axle, d: number, depth: number, sign: number, row: number): Station[] =>
    rowsFrom(sign * (edge + row * ROW), sign, 5).map((level) =>
      across(reducer, axle, d, side.wall + sign * (side.wall + depth), level),
    );
  const fit = (stations: readonly Station[], size: Shown, suffix: string): void =>
    void view.linear(0, stations, { size, prefix: 'Ø', suffix });

  for (const axle of shafts) {
    const { bearing, bay, k, driven, driving } = axle;
    const socket = { key: `shaft${k}.bearing_outer_mm`, value: bearing.D };
    fit(outside(axle, bearing.D, bay.socket.value, driving ? 1 : -1, !driving ? 2 : driven ? 0 : 1), socket, 'H7/l0');
  }
  for (const axle of shafts.toReversed()) {
    const seat = axle.steps.find(({ role }) => role === 'seat');
    if (!seat?.fit) continue;
    const inside = [0.4, 0.25, 0.6, 0.1].map((share) => seat.x + share * seat.length.value);
    const stations = inside.map((along) =>
      across(reducer, axle, seat.d.value, along, (along - side.wall) * view.scale),
    );
    fit([...stations, ...outside(axle, seat.d.value, -seat.x, -1, 1)], seat.d, `H7/${seat.fit}`);
  }
  for (const axle of shafts.toReversed()) {
    const { bearing, bay, driven, steps } = axle;
    const journal = steps.find(({ role }) => role === 'journal');
    if (journal)
      fit(outside(axle, bearing.d, bay.ring.value + bearing.B, driven ? -1 : 1, 0), journal.d, `L0/${journal.fit}`);
  }
}

function addEnd(view: View, reducer: Reducer, axle: Axle): void {
  const end = axle.steps.find(({ role }) => role === 'end');
  if (!end) return;
  const [{ d, x, length, fit }, at] = [end, placeOn(reducer, axle)];
  const [sign, tip] = x < 0 ? [-1, x] : [1, x + length.value];
  const [from, to] = [at([(sign * d.value) / 2, x]), at([(sign * d.value) / 2, x + length.value])];
  view.vertical(from, to, rowsFrom((axle.x + (sign * axle.bearing.d) / 2) * view.scale, sign), { size: length });
  const stations = rowsFrom(view.at(at([0, tip]))[1], sign).map((level) => across(reducer, axle, d.value, tip, level));
  view.linear(0, stations, { size: d, prefix: 'Ø', fit });
}

export function sectionView(reducer: Reducer, picture: Picture, items: readonly Item[], t: Translator): Scalable {
  const { shafts, outline, ends } = reducer;
  const [input, output] = [firstOf(shafts), lastOf(shafts)];
  const draw: Scalable['draw'] = (scale, title) => {
    const [view, { left, right, top, bottom }] = viewOf(picture, scale, t);
    const room = box(Math.min(left - 2, ends[0] * scale - 12), bottom, right + 10, top);
    const low = firstOf(input.steps).x - reducer.side.wall;
    const level = room.right + SHELF + 8;
    view.vertical([ends[1], 0], [output.x + output.bearing.d / 2, outline.shoulder.value], level, {
      size: outline.shoulder,
    });
    view.vertical([input.x, low], [output.x, low + outline.width.value], level + ROW, { size: outline.width });
    for (const axle of shafts) addEnd(view, reducer, axle);
    addFits(view, reducer);
    // A fit's number has few places to stand, and a leader can take any row: the leaders give way.
    addCallouts(view, picture.mentions, items, room);
    const name = referenceLetter(0, t);
    addHeading(view, `${name}–${name}`, (ends[0] + ends[1]) / 2, title);
    return view.shapes;
  };
  return { bounds: boundsOf(picture.shapes), draw };
}

/** The base with its holes, which the flange hides in the section. */
export function baseView({ outline, footHoles, housing, shafts }: Reducer, t: Translator): Scalable {
  const half = outline.baseWidth.value / 2;
  const bounds = box(-housing.wall, -half, outline.baseLength.value - housing.wall, half);
  const draw: Scalable['draw'] = (scale, title) => {
    const view = new View(scale, t);
    const { left, right } = bounds;
    const radius = outline.hole.value / 2;
    view.draw(rectangle('outline', bounds), ...footHoles.map((hole) => circle('outline', hole, radius)));
    view.add(...footHoles.flatMap((hole) => centreLines(view.at(hole), radius * scale)));
    view.draw(...shafts.map(({ x }) => line('axis', [x, -half], [x, half])), line('axis', [left, 0], [right, 0]));
    const row = footHoles.filter(([, y]) => y < 0);
    const [[firstX], [lastX, y], input] = [firstOf(row), lastOf(row), firstOf(shafts).x];
    for (const [from, to] of neighbours(row))
      view.horizontal(from, to, -half * scale - ROW, { size: outline.pitchAlong });
    view.horizontal([left, -half], [right, -half], rowsFrom(-half * scale - ROW, -1), { size: outline.baseLength });
    view.vertical([lastX, y], [lastX, -y], right * scale + ROW, { size: outline.pitchAcross });
    view.vertical([right, -half], [right, half], rowsFrom(right * scale + ROW, 1), { size: outline.baseWidth });
    if (input > firstX)
      view.horizontal([firstX, -y], [input, half], rowsFrom(half * scale, 1), { size: outline.holeOffset });
    const holes = {
      size: outline.hole,
      prefix: 'Ø',
      suffix: ` ${t.text('drawing-holes', { count: footHoles.length })}`,
    };
    view.horizontal([lastX - radius, -y], [lastX + radius, -y], rowsFrom(half * scale, 1), holes);
    addHeading(view, t.text('assembly-base'), (left + right) / 2, title);
    return view.shapes;
  };
  return { bounds, draw };
}
