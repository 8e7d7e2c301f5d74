import type { Message } from '../../calc/core/index.js';
import type { Joint, ShaftStep } from '../../calc/projects/drive/design.js';
import type { Shown } from '../scene/index.js';

/** A step as its drawing needs it, measured from the shaft's left end. */
export interface Step extends Pick<ShaftStep, 'role' | 'fit'> {
  readonly joint?: KeyJoint | Extract<Joint, { kind: 'spline' }>;
  readonly from: number;
  readonly to: number;
  readonly length: Shown;
  readonly d: Shown;
}

export type KeyJoint = Omit<Extract<Joint, { kind: 'key' }>, 'l_min'>;
export type KeyedStep = Step & { readonly joint: KeyJoint };

export interface ShaftPart {
  readonly steps: readonly Step[];
  /** Where it exceeds the steps, the chamfers lie beyond them. */
  readonly length: Shown;
  readonly steel: string;
  /** A sentence on the heat treatment. */
  readonly treatment: Message;
  /** At both ends, where the worksheet fixes it. */
  readonly chamfer?: Shown;
  /** Between the wheel's seat and its journal, as the fatigue check took it. */
  readonly seatFillet?: Shown;
  /** Of the bearings' inner rings, where their table gives it. */
  readonly ringChamfer?: number;
}

export function isKeyed(step: Step): step is KeyedStep {
  return step.joint?.kind === 'key';
}

export function keySize(joint: KeyJoint, name: 'b' | 't1' | 't2' | 'l'): Shown {
  return { key: `${joint.prefix && `${joint.prefix}.`}${name}_mm`, value: joint[name] };
}

/** A collar and a neck beside it that are rounded to one diameter are one cylinder, with no edge to measure to. */
export function withCollarJoined(steps: readonly Step[]): readonly Step[] {
  const collar = steps.find(({ role }) => role === 'collar');
  if (!collar) return steps;
  const neck = steps.find(
    ({ role, d, from, to }) =>
      role === 'neck' && d.value === collar.d.value && (to === collar.from || from === collar.to),
  );
  if (!neck) return steps;
  const [from, to] = [Math.min(collar.from, neck.from), Math.max(collar.to, neck.to)];
  const joined = { ...collar, from, to, length: { value: to - from } };
  return steps.filter((step) => step !== neck).map((step) => (step === collar ? joined : step));
}

/** Lays steps end to end. */
export function inRow(steps: readonly Omit<Step, 'from' | 'to'>[], start: number = 0): Step[] {
  let x = start;
  return steps.map((step) => ({ ...step, from: x, to: (x += step.length.value) }));
}
