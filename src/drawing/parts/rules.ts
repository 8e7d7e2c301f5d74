// This program's own choices for what no table at hand gives. docs/drawings.md lists them.
import type { Translator } from '../../i18n/index.js';
import { deviationsOf, type ToleranceClass } from '../../tables/fits.js';
import type { Deviations } from '../drafting/index.js';
import type { Step } from './shaft-part.js';

/** Ra, µm. */
export const ROUGHNESS = {
  general: 6.3,
  keyway: 3.2,
  hubFace: 3.2,
  tips: 3.2,
  flanks: 1.6,
  bore: 1.6,
  shoulder: 1.6,
  seat: 0.8,
  seal: 0.4,
} as const;

export const STEEL_KG_PER_MM3 = 7.85e-6;

/** 1, 2 and 3 mm are the Kharkiv manual's for shafts of 25 to 85 mm; other shafts take the nearest. */
export function chamferFor(d: number): number {
  return d <= 40 ? 1 : d <= 60 ? 2 : 3;
}

/** At a shaft's end face. It is made smaller where it would reach the keyway, which lies in the middle of the step. */
export function endChamfer({ d, length, joint }: Pick<Step, 'd' | 'length' | 'joint'>): number {
  const beforeKeyway = joint?.kind === 'key' ? (length.value - joint.l) / 2 : Infinity;
  return Math.min(chamferFor(d.value), Math.max(1, Math.ceil(beforeKeyway) - 1));
}

/** For the depth of a keyway, by the key's height. */
export function depthDeviations(h: number): Deviations {
  return { upper: h <= 6 ? 100 : h <= 18 ? 200 : 300, lower: 0 };
}

const FORM_TOLERANCES_UM = [2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 30, 40, 50, 60, 80, 100];

/** A share of a diameter's size tolerance, rounded down to a preferred number, in mm. Absent outside the table of fits. */
export function formTolerance(fit: ToleranceClass, d: number, share: number): number | undefined {
  const limits = deviationsOf(fit, d);
  const um = limits && FORM_TOLERANCES_UM.findLast((preferred) => preferred <= share * (limits.upper - limits.lower));
  return um && um / 1000;
}

/** `Сталь 40Х ГОСТ 4543`. The standard follows from how the grade is written; an unusual grade gets none. */
export function materialOf(steel: string, t: Translator): string {
  const standard = /^\d\d$/.test(steel)
    ? '1050'
    : /^\d\d.*Л$/.test(steel)
      ? '977'
      : /^\d\d[ХГ]/.test(steel)
        ? '4543'
        : undefined;
  return standard ? t.text('drawing-steel-to', { steel, standard }) : t.text('drawing-steel', { steel });
}

/** What the drive's shaft steels are improved to. */
export const SHAFT_HARDNESS_HB = '235…262';

/** A fillet that a ring or a hub with this chamfer clears. */
export function filletUnder(chamfer: number): number {
  return [1, 1.6, 2, 2.5].findLast((radius) => radius <= chamfer - 0.39) ?? 0.6;
}
