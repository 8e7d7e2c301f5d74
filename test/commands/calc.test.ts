import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { pdfPageCount } from '../report/files.js';
import { runCli, scratchFolder } from '../support/cli.js';

const KEY = ['calc', 'key', 'T=211', 'd=38'];
/** A 10×8 key with rounded ends, 5 mm deep in the shaft. */
const crush = (length: number) => (2000 * 211) / (38 * (8 - 5) * (length - 10));

describe('privod calc', () => {
  it('prints in Russian, and exits with 0 when the checks hold', async () => {
    const result = await runCli([...KEY, 'l=56']);
    expect(result).toMatchObject({ code: 0, stderr: '', stdout: expect.stringMatching(/80,(47|5)\sМПа/) });
  });

  it('exits with 1 when a check fails', async () => {
    const { code, stdout } = await runCli([...KEY, 'l=36', '--json']);
    expect(code).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({ ok: false, values: { crush_mpa: expect.closeTo(crush(36), 6) } });
  });

  it('writes every format', async () => {
    const cwd = scratchFolder();
    const outs = ['a.PDF', 'a.docx', 'a.json', 'a.txt'].flatMap((name) => ['--out', name]);
    const { code, stdout } = await runCli([...KEY, 'l=56', '--lang', 'en', ...outs], { cwd });
    const read = (name: string) => readFileSync(join(cwd, name), 'utf8');
    expect(code).toBe(0);
    expect(read('a.PDF')).toMatch(/^%PDF-/);
    expect(read('a.docx')).toContain('word/document.xml');
    expect(JSON.parse(read('a.json')).values.crush_mpa).toBeCloseTo(crush(56), 6);
    expect(read('a.txt')).toBe(stdout);
    expect(stdout).toMatch(/80\.(47|5)\sMPa/);
  });

  it('writes a single check on one page, and in full when asked', async () => {
    const cwd = scratchFolder();
    const belt = ['calc', 'v-belt', 'P=4.3', 'n1=967', 'u=3', '--out'];
    await Promise.all([runCli([...belt, 'a.pdf'], { cwd }), runCli([...belt, 'b.pdf', '--extent', 'full'], { cwd })]);
    const [usual, full] = ['a.pdf', 'b.pdf'].map((name) => pdfPageCount(readFileSync(join(cwd, name))));
    expect(usual).toBe(1);
    expect(full).toBeGreaterThan(1);
  });

  it('reads a file saved on Windows, and lets an argument override it under another name', async () => {
    const cwd = scratchFolder();
    writeFileSync(join(cwd, 'in.json'), '\ufeff{\r\n"Т": "0,211 кН·м", "d_mm": "38,0", "l_mm": 36\r\n}', 'utf16le');
    const { stdout } = await runCli(['calc', 'key', '--input', 'in.json', 'l=56', '--json'], { cwd });
    expect(JSON.parse(stdout).values.crush_mpa).toBeCloseTo(crush(56), 6);
  });

  it('never writes over its input', async () => {
    const cwd = scratchFolder();
    const saved = '{"calculator": "key", "input": {"l": 56}}';
    writeFileSync(join(cwd, 'in.json'), saved);
    expect((await runCli([...KEY, '--input', 'in.json', '--out', './in.json'], { cwd })).code).toBe(2);
    expect(readFileSync(join(cwd, 'in.json'), 'utf8')).toBe(saved);
    expect((await runCli([...KEY, '--input', 'in.json'], { cwd })).code).toBe(0);
  });

  it.each<[string[], RegExp, string?, string?]>([
    [[...KEY, 'l=5000'], /l_mm.*6 to 500/, 'l_mm'],
    [['calc', 'key', 'T=211', 'l=56'], /Missing.*d_mm/, 'd_mm'],
    [[...KEY, 'l=56', 'd=40'], /twice/, 'd'],
    [[...KEY, 'l=56', 'mm'], /expected key=value/],
    [['calc', 'shaft-diametr'], /nearest is shaft-diameter/],
    [['calc'], /missing required argument/],
    [[...KEY, 'l=56', '--extent', 'all'], /full, summary/],
    [[...KEY, '--jsno'], /unknown option.*--json/],
    [[...KEY, 'l=56', '--out', 'a.txt', '--out', 'a.xls'], /a\.xls.*\.pdf, \.docx/],
    [[...KEY, 'l=56', '--out', 'absent/a.txt'], /Cannot write absent.a\.txt: no such/],
    [[...KEY, '--input', 'absent.json'], /Cannot read absent\.json: no such/],
    [[...KEY, '--input', '-'], /decimal comma in quotes/, undefined, '{"l":\n56,5}'],
    [[...KEY, '--input', '-'], /JSON object/, undefined, '[56]'],
  ])('refuses %j in one line', async (args, reason, field, stdin) => {
    const cwd = scratchFolder();
    const { code, stdout, stderr } = await runCli([...args, '--json', '--lang', 'en'], { cwd, stdin });
    expect(code).toBe(2);
    expect(stderr).toMatch(/^privod: .+\n$/);
    expect(stderr).toMatch(reason);
    expect(JSON.parse(stdout)).toEqual({ error: expect.any(String), field });
    expect(readdirSync(cwd)).toEqual([]);
  });
});
