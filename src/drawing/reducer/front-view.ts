import { firstOf, lastOf } from '../../calc/projects/drive/structure.js';
import { centreLines } from '../drafting/index.js';
import { endChamfer } from '../parts/rules.js';
import { circle, crossingsAt, hullOf, line, plus, without, type Point, type Primitive } from '../scene/index.js';
import { coolingRibs } from './cooling-ribs.js';
import { drawDipstick, drawHatch, drawPlug } from './fittings.js';
import { lidOutline } from './lid.js';
import type { Reducer } from './model.js';
import { boltLength, FASTENER, part, pinLength } from './parts.js';
import { disc, Picture, rect } from './picture.js';

/** Two eyes for lifting, cast on the lid's slopes. */
function drawEyes(picture: Picture, { housing, outline }: Reducer, lid: readonly Point[]): void {
  const [{ wall }, height] = [housing, 0.72 * outline.lidHeight.value];
  for (const sign of [-1, 1]) {
    const edge = (z: number): Point => [(sign < 0 ? firstOf : lastOf)(crossingsAt([lid], z)), z];
    const [low, high] = [edge(height - 1), edge(height + 1)];
    const slope = Math.hypot(high[0] - low[0], 2);
    const along: Point = [(high[0] - low[0]) / slope, 2 / slope];
    const outward: Point = [sign * along[1], -sign * along[0]];
    const centre = plus(edge(height), outward, 1.2 * wall);
    const roots = [-3.5, 3.5].map((by) => plus(plus(edge(height), along, by * wall), outward, -1.5 * wall));
    picture.face(hullOf([...disc(centre, 1.8 * wall), ...roots]));
    picture.add(circle('outline', centre, 0.85 * wall), ...centreLines(centre, 0.85 * wall));
  }
}

/** Bolts with their heads below, and spring washers and nuts above. Those behind the nearest are only counted. */
function drawBolts(picture: Picture, places: readonly Point[], d: number, [low, high]: Point): void {
  const l = boltLength(d, high - low);
  const [washer, nut] = [high + FASTENER.washer * d, high + (FASTENER.washer + FASTENER.nut) * d];
  const xs = [...new Set(places.map(([x]) => x))];
  for (const x of xs) {
    const piece = (from: number, to: number, width: number): void =>
      picture.face(rect(x - (width * d) / 2, from, x + (width * d) / 2, to));
    for (const width of [FASTENER.corners, FASTENER.corners / 2]) {
      piece(low - FASTENER.head * d, low, width);
      piece(washer, nut, width);
    }
    piece(high, washer, 1.5);
    piece(nut, low + l, 1);
    picture.axis([x, low - FASTENER.head * d - 3], [x, low + l + 3]);
  }
  picture.fasten(
    [part('bolt', { d, l }), part('nut', { d }), part('washer', { d })],
    places.length,
    xs.map((x) => [x + 0.25 * d, (washer + nut) / 2]),
  );
}

function drawCasting(picture: Picture, reducer: Reducer): void {
  const { housing, outline, innerLength, shafts, footHoles } = reducer;
  const { wall, lidWall, foot, rib } = housing;
  const [base, right, lid] = [-outline.axisHeight.value, innerLength.value + wall, lidOutline(reducer, lidWall)];
  drawEyes(picture, reducer, lid);
  picture.face(lid);
  picture.face(rect(-wall, base, right, 0));
  picture.face(rect(-wall, base, right, base + foot));
  const upright = lid.map(([x, z]): Point => [z, x]);
  for (const { x, boss } of shafts) {
    const clear = footHoles.every(([hole]) => Math.abs(hole - x) > housing.foundationBolt + rib / 2);
    if (clear) picture.face(rect(x - rib / 2, base + foot, x + rib / 2, 0));
    const top = lastOf(crossingsAt([upright], x)) - lidWall - 2 * wall;
    if (top > boss + 2 * wall) picture.face(rect(x - rib / 2, 0, x + rib / 2, top));
  }
  for (const { x, span } of coolingRibs(reducer)) picture.face(rect(x - rib / 2, span[0], x + rib / 2, span[1]));
  const last = lastOf(shafts);
  const beside = (last.x + innerLength.value) / 2;
  picture.name(part('body'), 1, [beside, (base + foot - reducer.padHeight) / 2]);
  picture.name(part('lid'), 1, [last.x + 0.3 * (innerLength.value - last.x), 0.85 * (innerLength.value - last.x)]);
}

function drawFlanges(picture: Picture, reducer: Reducer): void {
  const { housing, ends, pads, padHeight, pins } = reducer;
  const { flange, lidFlange, pin } = housing;
  const proud = (pinLength(housing) - flange - lidFlange) / 2;
  const drawPin = ([x]: Point): void =>
    picture.face(rect(x - pin / 2, -flange - proud, x + pin / 2, lidFlange + proud));
  drawPin(firstOf(pins));
  drawBolts(picture, reducer.flangeBolts, housing.lidBolt, [-flange, lidFlange]);
  drawPin(lastOf(pins));
  const halves = (from: number, to: number, low: number, high: number): void => {
    picture.face(rect(from, -low, to, high));
    picture.add(line('outline', [from, 0], [to, 0]));
  };
  halves(...ends, flange, lidFlange);
  for (const pad of pads) halves(...pad, padHeight, padHeight);
  drawBolts(picture, reducer.bearingBolts, housing.bearingBolt, [-padHeight, padHeight]);
}

/** The bosses with their caps, and the end of the input shaft. */
function drawBosses(picture: Picture, { shafts }: Reducer): void {
  for (const { x, boss } of shafts) picture.hide(disc([x, 0], boss));
  for (const axle of shafts) {
    const { x, boss, bearing, steps } = axle;
    const rim: Primitive[] = [circle('outline', [x, 0], boss)];
    const others = shafts.filter((other) => other !== axle);
    picture.add(...others.reduce((kept, other) => without(kept, disc([other.x, 0], other.boss)), rim));
    picture.add(line('outline', [x - boss, 0], [x + boss, 0]));
    picture.round([x, 0], bearing.D / 2);
    const end = firstOf(steps);
    const { role, d, joint } = end;
    if (role !== 'end') continue;
    picture.add(circle('outline', [x, 0], bearing.d / 2));
    if (joint?.kind === 'key')
      picture.face(rect(x - joint.b / 2, 0, x + joint.b / 2, d.value / 2 - joint.t1 + joint.h));
    picture.round([x, 0], d.value / 2);
    picture.add(circle('outline', [x, 0], d.value / 2 - endChamfer(end)));
  }
}

/** The reducer from the side of its input end. */
export function frontPicture(reducer: Reducer): Picture {
  const { shafts, stages, outline, housing, footHoles } = reducer;
  const picture = new Picture();
  drawCasting(picture, reducer);
  drawDipstick(picture, reducer);
  drawPlug(picture, reducer);
  drawHatch(picture, reducer);
  drawFlanges(picture, reducer);
  drawBosses(picture, reducer);
  const base = -outline.axisHeight.value;
  for (const x of new Set(footHoles.map(([along]) => along))) picture.axis([x, base - 3], [x, base + housing.foot + 3]);
  for (const { x, boss } of shafts) picture.add(...centreLines([x, 0], boss));
  stages.forEach(({ d1, d2 }, index) =>
    [d1, d2].forEach((d, mate) => picture.add(circle('axis', [shafts[index + mate]?.x ?? 0, 0], d / 2))),
  );
  return picture;
}
