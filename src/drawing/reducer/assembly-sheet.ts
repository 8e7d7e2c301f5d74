import { message } from '../../calc/core/index.js';
import { firstOf, lastOf } from '../../calc/projects/drive/structure.js';
import type { Translator } from '../../i18n/index.js';
import {
  framed,
  millimetres,
  numberedList,
  requirements,
  titleBlockOf,
  type Drawing,
  type SheetTitle,
} from '../drafting/index.js';
import { sexagesimal } from '../parts/gear-table.js';
import type { Profile } from '../profile.js';
import { boundsOf } from '../scene/index.js';
import { arrange } from './arrangement.js';
import { baseView, frontView, sectionView } from './assembly-views.js';
import { frontPicture } from './front-view.js';
import type { Reducer } from './model.js';
import { itemsOf, type Item } from './parts.js';
import type { Picture } from './picture.js';
import { sectionPicture } from './section.js';

const FORMAT = 'A1';

/** The drawing and its parts list both come from this, so that their numbers cannot differ. */
export interface Assembly {
  readonly reducer: Reducer;
  readonly front: Picture;
  readonly section: Picture;
  readonly items: readonly Item[];
}

export function assemblyOf(reducer: Reducer): Assembly {
  const [front, section] = [frontPicture(reducer), sectionPicture(reducer)];
  return { reducer, front, section, items: itemsOf([...section.mentions, ...front.mentions]) };
}

function technicalData({ shafts, stages, ratio }: Reducer, t: Translator): string[] {
  const [input, output] = [firstOf(shafts), lastOf(shafts)];
  return [
    t.text('assembly-data-torque', { torque: t.measure(output.torque.value, 'nm') }),
    t.text('assembly-data-speed', {
      input: t.number(input.speed.value, 4),
      output: t.measure(output.speed.value, 'rpm'),
    }),
    t.text('assembly-data-ratio', { ratio: millimetres(ratio.value, t) }),
    ...stages.map(({ element, m, z1, z2, beta, grade }, index) => {
      const helix = beta > 0 ? `; β = ${sexagesimal(beta)}` : '';
      return t.text('assembly-data-stage', {
        n: index + 1,
        kind: message(`element-${element}`),
        m,
        z1,
        z2,
        helix,
        grade,
      });
    }),
  ];
}

function technicalRequirements({ shafts, oil, cooling }: Reducer, t: Translator): string[] {
  return [
    t.text('assembly-need-reference'),
    t.text('assembly-need-paint'),
    t.text('assembly-need-sealant'),
    t.text(shafts.some(({ bearing }) => bearing.type !== 'radial') ? 'assembly-need-adjust' : 'assembly-need-float'),
    t.text('assembly-need-oil', { grade: oil.grade, volume: Number(oil.volume.value.toPrecision(2)) }),
    ...(cooling.id === 'natural' ? [] : [t.text('assembly-need-ribs', { factor: cooling.ribFactor })]),
    ...(cooling.id === 'fan' || cooling.id === 'coil' ? [t.text(`assembly-need-${cooling.id}`)] : []),
    t.text('assembly-need-run-in'),
  ];
}

export function assemblySheet(
  { reducer, front, section, items }: Assembly,
  naming: Pick<SheetTitle, 'name' | 'designation' | 'title'>,
  t: Translator,
  profile: Profile,
): Drawing {
  const needs = requirements(FORMAT, technicalRequirements(reducer, t), t.text('assembly-requirements'));
  const data = numberedList(
    [titleBlockOf(FORMAT).left + 4, boundsOf(needs).top + 8],
    technicalData(reducer, t),
    t.text('assembly-data'),
  );
  const { scale, shapes } = arrange(
    FORMAT,
    [...data, ...needs],
    frontView(reducer, front, items, t),
    sectionView(reducer, section, items, t),
    baseView(reducer, t),
  );
  return framed({ ...naming, format: FORMAT, scale }, shapes, t, profile);
}
