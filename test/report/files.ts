import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { strFromU8, unzipSync } from 'fflate';
import { expect } from 'vitest';
import { solve, type Input } from '../../src/calc/core/index.js';
import { findCalculator } from '../../src/calc/registry.js';
import type { Paper } from '../../src/report/document/index.js';
import { listedHeadings, type Span } from '../../src/report/document/model.js';

export const sheetOf = (id: string, input?: Input) => {
  const calculator = findCalculator(id)!;
  return solve(calculator, input ?? calculator.examples[0]!);
};

export const spanText = (spans: readonly Span[]) => spans.map(({ text }) => text).join('');

/** With those that stand in columns. */
export const blocksOf = (paper: Paper) =>
  paper.parts
    .flatMap((part) => part.blocks)
    .flatMap((block) => (block.kind === 'columns' ? block.columns.flat() : [block]));

export const textsOf = (paper: Paper) =>
  blocksOf(paper).flatMap((block) => {
    if (block.kind === 'table') return [...block.head, ...block.rows.flat()].map(spanText);
    if (block.kind === 'equation') return [spanText(block.label)];
    return 'spans' in block ? [spanText(block.spans).replaceAll('\u00a0', ' ')] : [];
  });

export const squeezed = (text: string) => text.replace(/[\s\u200b\u2060]/g, '');

export function unescapeXml(text: string): string {
  const entities: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
  return text.replace(/&(\w+);/g, (_, name) => entities[name]!);
}

export function docxParts(bytes: Uint8Array): Record<string, string> {
  const files = Object.entries(unzipSync(bytes, { filter: ({ name }) => name.endsWith('.xml') }));
  return Object.fromEntries(files.map(([name, content]) => [name, strFromU8(content)]));
}

export const pdfPageCount = (bytes: Uint8Array) =>
  Buffer.from(bytes)
    .toString('latin1')
    .match(/\/Type\s*\/Page\b/g)!.length;

/** In millimetres from the top left corner. */
export interface Word {
  text: string;
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Each page's words, in reading order, as poppler finds them. */
export function pdfWords(bytes: Uint8Array): Word[][] {
  const html = execFileSync('pdftotext', ['-bbox', '-', '-'], { input: bytes, encoding: 'utf8', maxBuffer: 1e8 });
  const word = /xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</g;
  return html
    .split('<page ')
    .slice(1)
    .map((page) =>
      [...page.matchAll(word)].map((match) => {
        const [left, top, right, bottom] = match.slice(1, 5).map((points) => (Number(points) * 25.4) / 72);
        return { text: unescapeXml(match[5]!), left: left!, top: top!, right: right!, bottom: bottom! };
      }),
    );
}

/** Each page's text as it is laid out. */
export function pdfPages(bytes: Uint8Array): string[] {
  const text = execFileSync('pdftotext', ['-layout', '-', '-'], { input: bytes, encoding: 'utf8', maxBuffer: 1e8 });
  return text.split('\f').slice(0, -1);
}

/** The frame is 20 to 205 mm across and 5 to 292 mm down. Above a title block the text keeps 3 mm from it. */
export function expectInsideFrame(pages: Word[][]) {
  const strays = pages.flatMap((words, page) =>
    words
      .filter(({ left, top, right, bottom }) => {
        const isInTitleBlock = top > (page === 2 ? 251 : 276);
        if (isInTitleBlock) return left < 20 || right > 205 || bottom > 292.5;
        return left < 23 || right > 202 || top < 12 || bottom > 271;
      })
      .map((word) => ({ page: page + 1, ...word })),
  );
  expect(strays).toEqual([]);
}

/** Reads each number off the printed contents, and looks for the heading as whole lines of that page. */
export function expectTrueContents(paper: Paper, pages: string[]) {
  const headings = listedHeadings(paper).map(({ spans }) => squeezed(spanText(spans)));
  const printed = [
    ...pages
      .slice(2, 6)
      .join('\n')
      .matchAll(/\.{2,}[\s\u2060]*(\d+)\s*$/gm),
  ].map((match) => Number(match[1]));
  const isOn = (heading: string, page: string) => {
    const lines = page.split('\n').map(squeezed).filter(Boolean);
    return lines.some((line, at) => line === heading || line + lines[at + 1] === heading);
  };
  const found = headings.map((heading) => pages.findIndex((page, at) => at > 2 && isOn(heading, page)) + 1);
  expect(headings.length).toBeGreaterThan(4);
  expect(printed).toEqual(found);
  return found;
}

/** Converts with one start of LibreOffice, under a profile of its own. */
export function throughLibreOffice(soffice: string, files: Uint8Array[]): Uint8Array[] {
  const folder = mkdtempSync(join(tmpdir(), 'privod-docx-'));
  try {
    const paths = files.map((_, index) => join(folder, `${index}.docx`));
    paths.forEach((path, index) => writeFileSync(path, files[index]!));
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, 'profile'))}`;
    execFileSync(soffice, [profile, '--headless', '--convert-to', 'pdf', '--outdir', folder, ...paths], {
      stdio: 'ignore',
    });
    return paths.map((path) => readFileSync(path.replace(/docx$/, 'pdf')));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export const PROFILE = {
  name: 'Иванов Иван Иванович',
  group: 'ТМ-21',
  institution: 'Колледж',
  teacher: 'Петрова А. С.',
};

export const MARKUP_PROFILE = {
  name: '#panic("x") $a_b$ *c* @d \\',
  group: '</w:t><b>&amp;',
  institution: '{ $name } ]] `raw` // -- ~',
  teacher: '= A\u0000\u202e\nB',
};

export const LONG_PROFILE = {
  name: 'Щ'.repeat(150),
  group: 'ТМ-21 '.repeat(60),
  institution: 'Федеральное государственное бюджетное образовательное учреждение '.repeat(20),
  teacher: '李 🙂 Əliyev Қасымов',
};
