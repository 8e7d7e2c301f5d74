import { describe, expect, it } from 'vitest';
import { solve, type Worksheet } from '../../src/calc/core/index.js';
import { key } from '../../src/calc/joints/key.js';
import { outputShaft } from '../../src/calc/shafts/index.js';
import { figureScene } from '../../src/drawing/figures/index.js';
import { drawingPlan, toDxf, type Drawing } from '../../src/drawing/index.js';
import { chordOf, sexagesimal, spanOf } from '../../src/drawing/parts/gear-table.js';
import { gearWheels, outputShafts } from '../../src/drawing/parts/kinds.js';
import { endChamfer } from '../../src/drawing/parts/rules.js';
import { labelsOf, wordsOf } from '../../src/drawing/scene/index.js';
import { LANGUAGES, translatorFor } from '../../src/i18n/index.js';
import { SCALES } from '../../src/tables/eskd.js';
import { auditDxf, dimensionsOf, EZDXF, faultsOf, spoiledLabels } from '../support/drawings.js';
import { CYLINDRICAL_SCHEMES, OTHER_SCHEMES, seededDrives, solveDrive } from '../support/drives.js';
import { describeWith } from '../support/system.js';

const t = translatorFor('ru');
const USUAL = { power_kw: 3, speed_rpm: 70, scheme: ['v-belt', 'helical', 'coupling'] };

function partSheets(sheet: Worksheet, language = t): Drawing[] {
  return [...outputShafts(sheet), ...gearWheels(sheet)].flatMap((offer) =>
    'draw' in offer ? offer.draw(language, {}) : [],
  );
}

const keysOn = (drawing: Drawing) => dimensionsOf(drawing.content).map((dimension) => dimension.key);
const wordsOn = (drawing: Drawing) => labelsOf(drawing.scene.shapes).map(wordsOf);

describe('seeded drives', () => {
  const drives = seededDrives([...CYLINDRICAL_SCHEMES, ...OTHER_SCHEMES], 3, 11);

  it('are mostly solved', () => {
    expect(drives.length).toBeGreaterThan(24);
  });

  it.each(drives.map((sheet, index) => [JSON.stringify(sheet.input), sheet, index] as const))(
    'draws %s',
    (_, sheet, index) => {
      const language = translatorFor(LANGUAGES[index % 3]!);
      const drawings = partSheets(sheet, language);
      expect(drawings.flatMap((drawing) => faultsOf(drawing, sheet))).toEqual([]);
      expect(SCALES).toEqual(expect.arrayContaining(drawings.map(({ scale }) => scale)));

      const { reducers } = sheet.result;
      const named = (stem: string) => drawings.filter(({ name }) => name.startsWith(stem));
      expect(named('wheel')).toHaveLength(reducers.filter(({ stages }) => stages.at(-1)!.kind === 'gear').length);
      reducers.forEach(({ shafts }, place) => {
        const { steps: all, length } = shafts.at(-1)!;
        const collar = all.find(({ role }) => role === 'collar');
        const steps = all.filter(({ role, d }) => role !== 'neck' || d.value !== collar?.d.value);
        const keys = keysOn(named('shaft')[place]!);
        const keyways = steps.flatMap(({ joint }) =>
          joint ? ['b', 't1', 'l'].map((size) => `${joint.prefix}.${size}_mm`) : [],
        );
        expect(keys).toEqual(expect.arrayContaining([length.key, ...steps.map(({ d }) => d.key), ...keyways]));
        // A closed chain of dimensions cannot be made to.
        expect(steps.filter((step) => !keys.includes(step.length.key))).toHaveLength(1);
      });

      const figures = sheet.entries.flatMap((entry) => (entry.kind === 'figure' ? [entry.figure] : []));
      expect(figures.flatMap((figure) => spoiledLabels(figureScene(figure, language).shapes))).toEqual([]);
    },
  );
});

// Over a journal of 120 and a seat of 125, both shoulders round up to 140: 1.1·120 + 1 = 133 and 1.1·125 + 1 = 138.5.
it('draws a collar and a neck of one diameter as one step', () => {
  const sheet = solveDrive({ power_kw: 35, speed_rpm: 60, scheme: ['coupling', 'helical', 'spur', 'coupling'] });
  const { steps } = sheet.result.reducers[0]!.shafts.at(-1)!;
  const level = steps.filter(({ d }) => d.value === 140);
  expect(level.map(({ role }) => role)).toEqual(['neck', 'collar']);
  const [shaft] = partSheets(sheet);
  expect(faultsOf(shaft!, sheet)).toEqual([]);
  expect(wordsOn(shaft!).filter((words) => words === 'Ø140')).toHaveLength(1);
  expect(steps.filter(({ length }) => !keysOn(shaft!).includes(length.key))).toEqual(level);
});

describe('the wheel', () => {
  const wheelOf = (pins: object) => {
    const sheet = solveDrive({ ...USUAL, ...pins });
    const drawings = partSheets(sheet);
    expect(drawings.flatMap((drawing) => faultsOf(drawing, sheet))).toEqual([]);
    return drawings[1]!;
  };

  it('has every size of its body', () => {
    const body = ['hub', 'rim_inner', 'web', 'hole_circle', 'hole', 'chamfer'].map((name) => `wheel2.${name}_mm`);
    expect(keysOn(wheelOf({}))).toEqual(
      expect.arrayContaining(['stage2.da2_mm', 'stage2.b2_mm', 'shaft2.seat_mm', ...body]),
    );
  });

  it('follows pins: no holes, a solid disc, splines', () => {
    expect(keysOn(wheelOf({ 'wheel2.hole_mm': 0 }))).not.toContain('wheel2.hole_circle_mm');
    expect(keysOn(wheelOf({ 'wheel2.rim_mm': 200 }))).not.toContain('wheel2.web_mm');
    expect(wordsOn(wheelOf({ 'shaft2.joint': 'spline' })).join()).toMatch(/Шлицы \d+×/);
  });

  // By hand: W = m·(2.952131·(k − 0.5) + 0.0140055·z′ + 0.68404·x), where z′ = z·inv α_t/inv 20°.
  it.each([
    [{ m: 1, z2: 20, x2: 0, beta: 0 }, 3, 7.6604],
    [{ m: 2, z2: 100, x2: 0, beta: 0 }, 12, 70.7001],
    [{ m: 3, z2: 24, x2: 0.4, beta: 0 }, 4, 32.8266],
    [{ m: 2, z2: 80, x2: 0, beta: 15 }, 10, 58.5644],
  ])('has the span of %j', (teeth, count, span) => {
    expect(spanOf({ ...teeth, d2: 0, da2: 0 })).toEqual({ teeth: count, span: expect.closeTo(span, 2) });
  });

  it('has a constant chord of 1.387·m at 0.748·m below the tips', () => {
    const { chord, depth } = chordOf({ m: 2, z2: 50, x2: 0, beta: 0, d2: 100, da2: 104 });
    expect([chord / 2, depth / 2]).toEqual([expect.closeTo(1.387, 3), expect.closeTo(0.748, 3)]);
  });

  it('has its helix angle in minutes and seconds', () => {
    expect([12.5, 9.99999, 8.1096].map(sexagesimal)).toEqual(['12°30′00″', '10°00′00″', '8°06′35″']);
  });
});

it.each(outputShaft.examples)("draws the Kharkiv manual's shaft for %j", (input) => {
  const sheet = solve(outputShaft, input);
  const [drawing, ...others] = partSheets(sheet);
  expect([...faultsOf(drawing!, sheet), ...others]).toEqual([]);
  expect(keysOn(drawing!)).toEqual(expect.arrayContaining(['length_mm', 'chamfer_mm', 'seat3.d_mm', 'key1.t1_mm']));
});

describe('the plan', () => {
  const planOf = (input: object) => {
    const { sheets, missing } = drawingPlan(solveDrive({ ...USUAL, ...input }));
    return { sheets: sheets.map((title) => t.text(title)), missing: missing.map((why) => t.text(why)).join(' ') };
  };

  it('is empty for a single check', () => {
    expect(drawingPlan(solve(key, key.examples[0]!))).toEqual({ sheets: [], missing: [] });
  });

  it('lists the sheets, and says why one is missing', () => {
    expect(planOf({})).toEqual({ sheets: expect.arrayContaining(['Вал выходной', 'Колесо зубчатое']), missing: '' });
    expect(planOf({ scheme: ['coupling', 'worm', 'coupling'] })).toEqual({
      sheets: ['Вал выходной'],
      missing: expect.stringContaining('червячного колеса'),
    });
    expect(planOf({ scheme: ['v-belt', 'chain'], speed_rpm: 150 })).toEqual({
      sheets: [],
      missing: expect.stringContaining('нет редуктора'),
    });
  });
});

describeWith('ezdxf', EZDXF, 'the DXF of each part', () => {
  it('passes the audit and measures the true sizes', { timeout: 60_000 }, () => {
    const drawings = seededDrives(CYLINDRICAL_SCHEMES, 1, 3).flatMap((sheet) => partSheets(sheet));
    expect(new Set(drawings.map(({ scale }) => scale)).size).toBeGreaterThan(1);
    auditDxf(drawings.map(({ scene, scale }) => toDxf(scene, scale))).forEach((report, index) => {
      expect(report).toMatchObject({ errors: [], fixes: [] });
      const sizes = dimensionsOf(drawings[index]!.content).map(({ value }) => expect.closeTo(value, 4));
      expect(report.dimensions.map(({ measured }) => measured)).toEqual(sizes);
    });
  });
});

// A key of 100 mm in an end of 105 leaves 2.5 mm, and in one of 140 it leaves 20.
it.each([
  [70, 105, 2],
  [70, 106, 2],
  [70, 140, 3],
  [50, 105, 2],
  [30, 105, 1],
])('keeps the chamfer of an end Ø%d×%d clear of its keyway', (d, length, chamfer) => {
  const step = { d: { value: d }, length: { value: length }, joint: { kind: 'key', l: 100 } };
  expect(endChamfer(step as any)).toBe(chamfer);
});
