// A shaft with what it carries between its bearings, seen from above.
import type { ShaftStep } from '../../calc/projects/drive/design.js';
import type { GearStage } from '../../calc/projects/drive/structure.js';
import { slot } from '../drafting/index.js';
import { endChamfer } from '../parts/rules.js';
import type { KeyJoint } from '../parts/shaft-part.js';
import { sectionOf } from '../parts/wheel-body.js';
import { wheelOn } from '../parts/wheel-part.js';
import { hatched, line, placed, type Point } from '../scene/index.js';
import type { Axle, Reducer } from './model.js';
import { gearPart, OUTPUT_SHAFT, part, type Part } from './parts.js';
import { HATCHING, rect, type Picture } from './picture.js';

/** From a radius and the design's place along a shaft to the plan. */
export function placeOn({ side }: Reducer, { x }: Axle): (point: Point) => Point {
  return ([r, along]) => [x + r, along - side.wall];
}

export function stepCorners({ x, length, d }: ShaftStep): Point[] {
  return rect(-d.value / 2, x, d.value / 2, x + length.value);
}

function keyPart({ b, h, l }: KeyJoint): Part {
  return part('key', { b, h, l });
}

/** The wheel in section, with its keyway toward the output, and its spacer. */
export function drawWheel(picture: Picture, reducer: Reducer, axle: Axle): void {
  const { driven, wheel, bearing } = axle;
  const body = driven && wheelOn(driven, axle);
  if (!body || !wheel) return;
  const at = placeOn(reducer, axle);
  picture.add(...placed(sectionOf(body, 3), { angle: -90, shift: at([0, wheel.x]) }));
  const { k, m, z2, df2, b2 } = driven;
  const rim = (df2 + body.body.rimInner) / 4;
  const marks = [-1, 1].flatMap((half) => [-0.3, 0, 0.3].map((share) => at([half * rim, wheel.x + share * b2])));
  picture.name(gearPart('wheel', { k, m, z: z2 }, !axle.driving), 1, ...marks);

  const { x, length, outer } = wheel.spacer;
  for (const half of [-1, 1])
    picture.cut(rect((half * bearing.d) / 2, x, (half * outer) / 2, x + length).map(at), HATCHING.finest);
  const middles = [-1, 1].map((half) => at([(half * (bearing.d + outer)) / 4, x + length / 2]));
  picture.name(part('spacer', { d: bearing.d, D: outer, l: length }), 1, ...middles);
}

/** A shaft is not cut, except for a patch that reaches `depth` in from the radius `r`, round the recess `notch`. */
function breakOut(
  picture: Picture,
  at: (point: Point) => Point,
  notch: readonly Point[],
  r: number,
  depth: number,
  [from, to]: Point,
): void {
  const edge = Array.from({ length: 25 }, (_, index): Point => {
    const angle = (Math.PI * index) / 24;
    const bulge = Math.sin(angle) ** 0.6 * (1 + 0.07 * Math.sin(7 * angle));
    return at([r - depth * (bulge || 0), (from + to) / 2 + ((to - from) / 2) * Math.cos(angle)]);
  });
  picture.add(hatched([[...notch.map(at), ...edge]], HATCHING.medium), line('thin', ...edge));
}

function drawJoint(picture: Picture, at: (point: Point) => Point, { joint, role, x, length, d }: ShaftStep): void {
  if (!joint) return;
  const [middle, r] = [x + length.value / 2, d.value / 2];
  if (joint.kind === 'spline') {
    for (const root of [-joint.root / 2, joint.root / 2])
      picture.add(line('thin', at([root, x]), at([root, x + length.value])));
  } else if (role === 'end') {
    picture.add(...placed(slot([0, 0], joint.l, joint.b), { angle: 90, shift: at([0, middle]) }));
    picture.name(keyPart(joint), 1, ...[-0.25, 0.25].map((share) => at([joint.b / 4, middle + share * joint.l])));
  } else {
    const [from, to, floor] = [middle - joint.l / 2, middle + joint.l / 2, r - joint.t1];
    const notch: Point[] = [
      [r, from],
      [floor, from],
      [floor, to],
      [r, to],
    ];
    breakOut(picture, at, notch, r, Math.min(2.4 * joint.t1, 0.9 * r), [x, x + length.value]);
    picture.face(rect(floor, from, floor + joint.h, to).map(at));
    picture.name(
      keyPart(joint),
      1,
      ...[-0.3, 0, 0.3].map((share) => at([floor + joint.h / 2, middle + share * joint.l])),
    );
  }
}

/** The pinion's tooth is shown in front of the wheel's, and three thin lines give the teeth's slope. */
function drawTeeth(
  picture: Picture,
  at: (point: Point) => Point,
  { x }: ShaftStep,
  stage: GearStage,
  hand: number,
): void {
  const { b1, d1, df1, m, beta, element } = stage;
  const root = df1 / 2;
  picture.add(line('outline', at([root, x]), at([root, x + b1])));
  breakOut(picture, at, [], root, Math.min(0.45 * root, 6 * m), [x, x + b1]);
  for (const r of [-d1 / 2, d1 / 2]) picture.axis(at([r, x - 3]), at([r, x + b1 + 3]));
  if (beta === 0) return;
  const herringbone = element === 'herringbone';
  const lean = hand * Math.min((b1 / 2) * Math.tan((beta * Math.PI) / 180), 0.25 * root);
  for (const r of [-0.62, -0.5, -0.38].map((share) => share * root))
    picture.add(
      line(
        'thin',
        at([r - lean, x]),
        at([r + (herringbone ? lean : 0), x + b1 / 2]),
        at([r + (herringbone ? -lean : lean), x + b1]),
      ),
    );
}

function drawStep(picture: Picture, at: (point: Point) => Point, step: ShaftStep, outward: number): void {
  if (outward === 0) return picture.face(stepCorners(step).map(at));
  const [r, chamfer] = [step.d.value / 2, endChamfer(step)];
  const [root, tip] = outward > 0 ? [step.x, step.x + step.length.value] : [step.x + step.length.value, step.x];
  const edge = tip - outward * chamfer;
  const corners: Point[] = [
    [-r, root],
    [r, root],
    [r, edge],
    [r - chamfer, tip],
    [chamfer - r, tip],
    [-r, edge],
  ];
  picture.face(corners.map(at));
  picture.add(line('outline', at([-r, edge]), at([r, edge])));
}

/** A journal and the seal's step beside it differ only in tolerance, so no edge parts them. */
export function visibleSteps({ steps }: Axle): ShaftStep[] {
  return steps.reduce((kept: ShaftStep[], step) => {
    const last = kept.at(-1);
    if (last?.d.value !== step.d.value || last.joint || step.joint) return [...kept, step];
    return [
      ...kept.slice(0, -1),
      { ...last, length: { ...last.length, value: last.length.value + step.length.value } },
    ];
  }, []);
}

export function drawShaft(picture: Picture, reducer: Reducer, axle: Axle): void {
  const { driving, bearing, bay } = axle;
  const [at, steps] = [placeOn(reducer, axle), visibleSteps(axle)];
  steps.forEach((step, index) => drawStep(picture, at, step, index === 0 ? -1 : index === steps.length - 1 ? 1 : 0));
  for (const step of steps) drawJoint(picture, at, step);
  const teeth = axle.steps.find(({ role }) => role === 'teeth');
  // The last wheel is right-hand, and a pinion has the hand of the wheel on its own shaft, so that their thrusts oppose.
  const last = driving === reducer.stages.at(-1);
  if (teeth && driving) drawTeeth(picture, at, teeth, driving, last ? -1 : 1);

  const start = steps[0]?.x ?? 0;
  picture.axis(at([0, start - 4]), at([0, start + axle.length.value + 4]));
  const journals = [
    -bay.ring.value,
    bay.width.value + bay.ring.value,
    -bay.ring.value / 3,
    bay.width.value + bay.ring.value / 3,
  ];
  const own = driving ? gearPart('pinion', { k: driving.k, m: driving.m, z: driving.z1 }, last) : OUTPUT_SHAFT;
  picture.name(own, 1, ...[-0.3, 0.3].flatMap((share) => journals.map((along) => at([share * bearing.d, along]))));
}
