import { message, type Worksheet } from '../../calc/core/index.js';
import type { ReducerDesign, ShaftDesign } from '../../calc/projects/drive/design.js';
import { FITS } from '../../calc/projects/drive/shaft-profile.js';
import type { OutputShaftResult } from '../../calc/shafts/output-shaft/output-shaft.js';
import { designationOf, driveOf, fileName, PART_NUMBERS, type Drawable, type SheetKind } from '../sheet-kind.js';
import { SHAFT_HARDNESS_HB } from './rules.js';
import { inRow, withCollarJoined, type ShaftPart } from './shaft-part.js';
import { shaftSheet } from './shaft-sheet.js';
import { wheelOn, type WheelPart } from './wheel-part.js';
import { wheelSheet } from './wheel-sheet.js';

function shaftDrawable(part: () => ShaftPart, index: number, count: number): Drawable {
  const title = message('drawing-shaft');
  return {
    title,
    draw: (t, profile) => {
      const designation = designationOf(index + 1, PART_NUMBERS.outputShaft, t);
      return [
        shaftSheet(part(), { name: fileName('shaft', index, count), designation, title: t.text(title) }, t, profile),
      ];
    },
  };
}

function driveShaft({ k, steps, length, steel, bearing }: ShaftDesign, { values }: Worksheet): ShaftPart {
  const key = `shaft${k}.fillet_fatigue.fillet_mm`;
  const value = values[key];
  return {
    steps: withCollarJoined(inRow(steps)),
    length,
    steel,
    treatment: message('drawing-improved', { hardness: SHAFT_HARDNESS_HB }),
    seatFillet: typeof value === 'number' ? { key, value } : undefined,
    ringChamfer: bearing.r,
  };
}

const KHARKIV_ROLES = ['end', 'journal', 'seat', 'collar', 'journal'] as const;

function kharkivShaft({ seats, chamfer, length, steel, bearing }: OutputShaftResult): ShaftPart {
  const steps = seats.map(({ d, l, key }, index) => {
    const role = KHARKIV_ROLES[index] ?? 'collar';
    return {
      role,
      d: { key: `seat${index + 1}.d_mm`, value: d },
      length: { key: `seat${index + 1}.l_mm`, value: l },
      fit: role === 'collar' ? undefined : FITS[role],
      joint: key && { kind: 'key' as const, ...key },
    };
  });
  return {
    steps: inRow(steps, chamfer),
    length: { key: 'length_mm', value: length },
    chamfer: { key: 'chamfer_mm', value: chamfer },
    steel: steel.grade,
    treatment: message('drawing-treated', { treatment: message(`output-shaft-treatment-${steel.treatment}`) }),
    ringChamfer: bearing.r,
  };
}

export const outputShafts: SheetKind = (sheet) => {
  if (sheet.calculator === 'output-shaft')
    return [shaftDrawable(() => kharkivShaft(sheet.result as OutputShaftResult), 0, 1)];
  const reducers = driveOf(sheet)?.reducers;
  if (reducers?.length === 0) return [{ missing: message('drawing-no-reducer') }];
  return (reducers ?? []).flatMap(({ shafts }, index, all) =>
    shafts.slice(-1).map((shaft) => shaftDrawable(() => driveShaft(shaft, sheet), index, all.length)),
  );
};

function lastWheel({ stages, shafts }: ReducerDesign): WheelPart | undefined {
  const [mesh, shaft] = [stages.at(-1), shafts.at(-1)];
  return mesh?.kind === 'gear' && shaft ? wheelOn(mesh, shaft) : undefined;
}

export const gearWheels: SheetKind = (sheet) =>
  (driveOf(sheet)?.reducers ?? []).map((reducer, index, all) => {
    const [part, title] = [lastWheel(reducer), message('drawing-wheel')];
    if (!part)
      return {
        missing: message(reducer.stages.at(-1)?.kind === 'worm' ? 'drawing-no-worm-wheel' : 'drawing-no-bevel-wheel'),
      };
    return {
      title,
      draw: (t, profile) => {
        const [designation, mate] = [
          designationOf(index + 1, PART_NUMBERS.wheel, t),
          designationOf(index + 1, PART_NUMBERS.pinion, t),
        ];
        return [
          wheelSheet(
            part,
            { name: fileName('wheel', index, all.length), designation, title: t.text(title) },
            mate,
            t,
            profile,
          ),
        ];
      },
    };
  });
