import { lastOf } from '../../calc/projects/drive/structure.js';
import { crossingsAt, type Point } from '../scene/index.js';
import { lidOutline } from './lid.js';
import type { Interval, Reducer } from './model.js';

/** In thicknesses of a rib. */
const PITCH = 3;
const SHORTEST = 2;
/** The room that a spanner needs beside a bolt's axis and beyond the face that it clamps, in the bolt's diameters. */
const SPANNER = { beside: 1.1, beyond: 2.5 };

/** An upright rib on a side wall. */
export interface Rib {
  readonly x: number;
  readonly span: Interval;
}

/** How far from a clamped face a rib at `x` has to stay. */
function roomFor(bolts: readonly Point[], d: number, x: number, thickness: number): number {
  return bolts.some(([along]) => Math.abs(along - x) < SPANNER.beside * d + thickness / 2) ? SPANNER.beyond * d : 0;
}

/** The ribs that the heat balance counts on, between those that stiffen the bosses. They stop short of every bolt. */
export function coolingRibs(reducer: Reducer): Rib[] {
  const { cooling, housing, outline, innerLength, shafts, pads, padHeight } = reducer;
  if (cooling.id === 'natural') return [];
  const { rib, wall, foot, flange, lidFlange } = housing;
  const count = Math.floor(innerLength.value / (PITCH * rib));
  const lid = lidOutline(reducer, 0).map(([x, z]): Point => [z, x]);
  const places = Array.from({ length: count }, (_, at) => ((at + 0.5) * innerLength.value) / count);
  return places
    .filter((x) => shafts.every((shaft) => Math.abs(shaft.x - x) >= 2 * rib))
    .flatMap((x): Rib[] => {
      const isOnPad = pads.some(([from, to]) => x + rib / 2 > from && x - rib / 2 < to);
      const clear = (thickness: number): number => {
        const byPad = roomFor(reducer.bearingBolts, housing.bearingBolt, x, rib);
        const byFlange = roomFor(reducer.flangeBolts, housing.lidBolt, x, rib);
        // A rib that needs no room runs in behind the flange, the pad or the boss.
        return byPad + byFlange > 0 ? (isOnPad ? padHeight : thickness) + Math.max(byPad, byFlange) : 0;
      };
      const bottom = foot - outline.axisHeight.value + roomFor(reducer.footHoles, housing.foundationBolt, x, rib);
      const top = Math.min(...[x - rib / 2, x + rib / 2].map((edge) => lastOf(crossingsAt([lid], edge)))) - wall;
      const shown = isOnPad ? padHeight : flange;
      return [
        { x, span: [bottom, -clear(flange)] as const, length: -bottom - Math.max(shown, clear(flange)) },
        { x, span: [clear(lidFlange), top] as const, length: top - Math.max(shown, clear(lidFlange)) },
      ].filter(({ length }) => length >= SHORTEST * rib);
    });
}
