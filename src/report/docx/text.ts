import {
  Paragraph,
  TextRun,
  type IFrameOptions,
  type IParagraphStyleOptions,
  type IStylesOptions,
  type ParagraphChild,
} from 'docx';
import { METRICS, MM_PER_POINT, type Align, type Layout, type Style, type StyleName } from '../document/layout.js';
import type { Fitted, Paper, Span } from '../document/model.js';

export const FONT = 'Times New Roman';

const LOCALES = { ru: 'ru-RU', uk: 'uk-UA', en: 'en-GB' } as const;

/** Word's own names, where it has a style for the purpose. */
const STYLE_NAMES: Readonly<Record<Exclude<StyleName, 'title' | `heading${number}`>, string>> = {
  body: 'Body Text',
  item: 'Enumeration',
  legend: 'Legend',
  legendItem: 'Legend Item',
  label: 'Formula Label',
  step: 'Step',
  stepRest: 'Step Continued',
  remark: 'Remark',
  sources: 'Bibliography',
  contents1: 'toc 1',
  contents2: 'toc 2',
  cell: 'Table Text',
  tableCaption: 'Table Caption',
  figureCaption: 'Figure Caption',
};

export function twips(mm: number): number {
  return Math.round((mm / MM_PER_POINT) * 20);
}

/** The library sizes drawings in pixels of 1/96 inch. */
export function pixels(mm: number): number {
  return (mm / 25.4) * 96;
}

export function alignment(align: Align): 'left' | 'center' | 'right' | 'both' {
  return align === 'justify' ? 'both' : align;
}

export function styleId(name: StyleName): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

function definition(style: Style): Pick<IParagraphStyleOptions, 'run' | 'paragraph'> {
  const first = style.indent < 0 ? { hanging: twips(-style.indent) } : { firstLine: twips(style.indent) };
  return {
    run: { font: FONT, size: 2 * style.size, bold: style.bold, color: '000000' },
    paragraph: {
      alignment: alignment(style.align),
      indent: { left: twips(style.left), ...first },
      spacing: {
        before: twips(style.before),
        after: twips(style.after),
        line: twips(style.line),
        lineRule: style.exact ? 'exact' : 'atLeast',
      },
    },
  };
}

export function stylesOf({ layout, language }: Paper): IStylesOptions {
  const { heading1, heading2, heading3, title, ...others }: Layout['styles'] = layout.styles;
  const run = { font: FONT, size: 2 * layout.equationSize, language: { value: LOCALES[language] } };
  return {
    default: {
      document: { run },
      title: definition(title),
      heading1: definition(heading1),
      heading2: definition(heading2),
      heading3: definition(heading3),
    },
    paragraphStyles: [
      { id: 'Normal', name: 'Normal', quickFormat: true },
      ...(Object.entries(others) as [keyof typeof STYLE_NAMES, Style][]).map(([name, style]) => ({
        id: styleId(name),
        name: STYLE_NAMES[name],
        basedOn: 'Normal',
        ...definition(style),
      })),
    ],
  };
}

export function runsOf(spans: readonly Span[]): TextRun[] {
  return spans.map(
    ({ text, italic, bold, script }) =>
      new TextRun({
        text,
        italics: italic,
        bold: bold || undefined,
        subScript: script === 'sub',
        superScript: script === 'super',
      }),
  );
}

interface Placing {
  readonly frame?: IFrameOptions;
  /** A page number to print in place of the text. */
  readonly field?: 'CURRENT' | 'TOTAL_PAGES';
}

export function fittedParagraph({ text, size, align, bold }: Fitted, { frame, field }: Placing = {}): Paragraph {
  const children: ParagraphChild[] = [
    new TextRun({ size: 2 * size, bold, ...(field ? { children: [field] } : { text }) }),
  ];
  const spacing = { line: Math.round(20 * size * METRICS.fittedLeading), lineRule: 'exact' } as const;
  return new Paragraph({ alignment: alignment(align), spacing, frame, run: { size: 2 * size }, children });
}

/** An empty paragraph of an exact height. */
export function spacer(mm: number, children: readonly ParagraphChild[] = []): Paragraph {
  return new Paragraph({ spacing: { line: twips(mm), lineRule: 'exact' }, children });
}
