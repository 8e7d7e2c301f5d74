import { firstOf, lastOf } from '../../calc/projects/drive/structure.js';
import { slot, type View } from '../drafting/index.js';
import { arcPoints, line, type Point, type Shown } from '../scene/index.js';
import { endChamfer } from './rules.js';
import type { ShaftPart, Step } from './shaft-part.js';

export function radiusOf(step: Step | undefined): number {
  return (step?.d.value ?? 0) / 2;
}

/** An end face. `inwards` is the sign of the way into the shaft. */
export interface ShaftEnd {
  readonly x: number;
  readonly inwards: 1 | -1;
  readonly r: number;
  readonly chamfer: number;
}

export function endsOf({ steps, length, chamfer }: ShaftPart): [ShaftEnd, ShaftEnd] {
  const end = (x: number, inwards: 1 | -1, step: Step): ShaftEnd => ({
    x,
    inwards,
    r: radiusOf(step),
    chamfer: chamfer?.value ?? endChamfer(step),
  });
  return [end(0, 1, firstOf(steps)), end(length.value, -1, lastOf(steps))];
}

/** The outline's radius at an end or at the border of a step. */
export function radiusAt(part: ShaftPart, x: number): number {
  const near = (other: number): boolean => Math.abs(other - x) < 1e-6;
  const end = endsOf(part).find((face) => near(face.x));
  return end
    ? end.r - end.chamfer
    : Math.max(...part.steps.filter(({ from, to }) => near(from) || near(to)).map(radiusOf));
}

/** A fillet at the foot of a shoulder. `away` is the sign of the way from the shoulder along the thinner step. */
export interface Fillet {
  readonly step: Step;
  readonly x: number;
  readonly away: 1 | -1;
  readonly r: number;
  readonly radius: Shown;
  /** No more than the shoulder is high. */
  readonly drawn: number;
}

export function filletOf({ steps, seatFillet: radius }: ShaftPart): Fillet | undefined {
  const index = steps.findIndex(({ role }) => role === 'seat');
  const away = steps[index + 1]?.role === 'journal' ? 1 : -1;
  const [seat, step] = [steps[index], steps[index + away]];
  if (!radius || !seat || step?.role !== 'journal' || radiusOf(seat) <= radiusOf(step)) return undefined;
  const drawn = Math.min(radius.value, radiusOf(seat) - radiusOf(step));
  return { step, x: away > 0 ? seat.to : seat.from, away, r: radiusOf(step), radius, drawn };
}

/** The upper outline of a step, from left to right. */
function contourOf(part: ShaftPart, step: Step): Point[] {
  const [r, ends, fillet] = [radiusOf(step), endsOf(part), filletOf(part)];
  const corner = (x: number, inwards: 1 | -1, end?: ShaftEnd): Point[] => {
    if (end)
      return [
        [end.x, r - end.chamfer],
        [end.x + inwards * end.chamfer, r],
      ];
    if (fillet?.step !== step || fillet.away !== inwards) return [[x, r]];
    return arcPoints([x + inwards * fillet.drawn, r + fillet.drawn], fillet.drawn, inwards > 0 ? 180 : 360, 270);
  };
  return [
    ...corner(step.from, 1, step === part.steps[0] ? ends[0] : undefined),
    ...corner(step.to, -1, step === part.steps.at(-1) ? ends[1] : undefined).reverse(),
  ];
}

export function drawBody(view: View, part: ShaftPart): void {
  part.steps.forEach((step, index) => {
    const [{ from, to, joint }, before] = [step, part.steps[index - 1]];
    for (const side of [1, -1]) {
      view.draw(line('outline', ...contourOf(part, step).map(([x, y]): Point => [x, side * y])));
      if (joint?.kind === 'spline')
        view.draw(line('thin', [from, (side * joint.root) / 2], [to, (side * joint.root) / 2]));
    }
    // One diameter with two finishes is divided by a thin line.
    const [layer, r] = [radiusOf(before) === radiusOf(step) ? 'thin' : 'outline', radiusAt(part, from)] as const;
    if (before) view.draw(line(layer, [from, -r], [from, r]));
    if (joint?.kind === 'key') view.draw(...slot([(from + to) / 2, 0], joint.l, joint.b));
  });
  for (const { x, inwards, r, chamfer } of endsOf(part)) {
    const edge = x + inwards * chamfer;
    view.draw(line('outline', [x, chamfer - r], [x, r - chamfer]), line('outline', [edge, -r], [edge, r]));
  }
  view.add(line('axis', [-4, 0], [part.length.value * view.scale + 4, 0]));
}
