import type { Bearing } from '../../../tables/bearings/index.js';
import type { ToleranceClass } from '../../../tables/fits.js';
import type { Transmission } from '../../belts/transmission.js';
import type { Element, Scheme } from '../../core/index.js';
import type { BevelResult, GearResult, WheelResult, WormResult } from '../../gears/index.js';
import type { KeyResult } from '../../joints/key.js';
import type { HousingResult } from '../../reducer/index.js';
import type { Outline } from './outline.js';

/*
 * The finished drive, as the drawings see it. Sizes are in mm. Along a shaft, x runs to the right from the inner face
 * of the housing's left wall, so parallel shafts share it. Power enters at the left end and leaves at the right.
 */

/** A size, and the key of the worksheet step that holds it. */
export interface Size {
  readonly key: string;
  readonly value: number;
}

/** A designed transmission. Its steps are under `stage<k>.`; it joins shaft `k - 1` to shaft `k`. */
export type StageDesign = { readonly k: number; readonly element: Element } & (
  | ({ readonly kind: 'flexible' } & Transmission)
  | ({ readonly kind: 'gear' } & GearResult)
  | ({ readonly kind: 'bevel' } & BevelResult)
  | ({ readonly kind: 'worm' } & WormResult)
);

/** What fixes a hub on a step. Its sizes are under `prefix`: `<prefix>.b_mm`, `<prefix>.t1_mm`, `<prefix>.l_mm`. */
export type Joint = { readonly prefix: string } & (
  | ({ readonly kind: 'key' } & KeyResult)
  | { readonly kind: 'spline'; readonly designation: string; readonly root: number }
);

/**
 * `end` takes a pulley, a sprocket, a half-coupling or an overhung gear; `seal` runs through the cap; `journal` takes
 * the bearing, the grease ring and any spacer; `seat` takes the wheel, which bears on the `collar`; `neck` is free;
 * `teeth` is a pinion or a worm cut on the shaft, and its `d` is the tip diameter.
 */
export type StepRole = 'end' | 'seal' | 'journal' | 'seat' | 'collar' | 'neck' | 'teeth';

export interface ShaftStep {
  readonly role: StepRole;
  /** Where the step begins. */
  readonly x: number;
  readonly length: Size;
  readonly d: Size;
  readonly fit?: ToleranceClass;
  /** A key lies in the middle of its step. */
  readonly joint?: Joint;
}

export interface WheelDesign {
  /** The stage that it belongs to. */
  readonly stage: number;
  /** The middle of the hub and of the rim. */
  readonly x: number;
  readonly hubLength: Size;
  readonly hub: Size;
  /** A cylindrical wheel's rim, web and holes; their steps are under `wheel<stage>.`. */
  readonly body?: WheelResult;
  /** The sleeve between the hub and the grease ring. */
  readonly spacer: { readonly x: number; readonly length: number; readonly outer: number };
}

export interface ShaftDesign {
  readonly k: number;
  readonly speed: Size;
  readonly torque: Size;
  readonly steel: string;
  /** From left to right, with no gaps. */
  readonly steps: readonly ShaftStep[];
  readonly length: Size;
  /** The left one ends at x = `-ring`; the right one begins at x = `width + ring` of the shaft's bay. */
  readonly bearing: Bearing;
  /** In each cap that an end passes through. */
  readonly seal?: { readonly d: number; readonly D: number; readonly h: number };
  readonly wheel?: WheelDesign;
  /** The middle of the pinion or the worm that is cut on the shaft. */
  readonly pinion?: { readonly stage: number; readonly x: number };
  readonly bay: Bay;
}

/** The room that parallel shafts share. */
export interface Bay {
  /** Between the inner faces of the side walls. */
  readonly width: Size;
  /** From the inner face of a wall to its bearings: the grease ring's width. */
  readonly ring: Size;
  /** From the inner face of a wall to the outer face of its bearing bosses, where the inset caps end. */
  readonly socket: Size;
}

/** One housing with its run of enclosed stages. The axes of a cylindrical reducer lie in the parting plane. */
export interface ReducerDesign {
  /** The housing's steps are under this prefix: `<prefix>.wall_mm`. */
  readonly prefix: string;
  readonly stages: readonly StageDesign[];
  /** From the input shaft to the output shaft. */
  readonly shafts: readonly ShaftDesign[];
  readonly housing: HousingResult;
  readonly ratio: Size;
  /** Between the inner faces of the end walls, and from the one at the input to the first axis of the last bay. */
  readonly innerLength: Size;
  readonly firstAxis: Size;
  /** From the wheels' axes down to the inner face of the floor, and down to the oil's surface. */
  readonly floorDepth: Size;
  readonly oilDepth: Size;
  /** Of a cylindrical reducer with one or two stages. */
  readonly outline?: Outline;
  readonly oil: { readonly grade: string; readonly volume: Size };
  /** Anything but `natural` needs ribs, a fan or a coil. The ribs must multiply the housing's area by `ribFactor`. */
  readonly cooling: { readonly id: string; readonly ribFactor: number };
}

export interface DriveDesign {
  readonly scheme: Scheme;
  readonly motor: string;
  readonly stages: readonly StageDesign[];
  readonly reducers: readonly ReducerDesign[];
  /** The shafts on bearings of the drive's own: the reducers' and any countershafts. */
  readonly shafts: readonly ShaftDesign[];
}
