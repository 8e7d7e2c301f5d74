import { Paragraph, Table, TableBorders, TableCell, TableRow, type ITableOptions } from 'docx';
import { METRICS, MM_PER_POINT, TEXT_WIDTH } from '../document/layout.js';
import type { Band, Equation, Grid, Span } from '../document/model.js';
import { equationParagraph } from './math.js';
import { alignment, fittedParagraph, runsOf, styleId, twips } from './text.js';

// A border's size is in eighths of a point.
const RULE = { style: 'single', size: Math.round((8 * METRICS.thinLine) / MM_PER_POINT), color: '000000' } as const;
const RULED = { top: RULE, bottom: RULE, left: RULE, right: RULE, insideHorizontal: RULE, insideVertical: RULE };

function table(widths: readonly number[], rows: TableRow[], options: Partial<ITableOptions> = {}): Table {
  return new Table({
    layout: 'fixed',
    width: { size: twips(widths.reduce((sum, width) => sum + width, 0)), type: 'dxa' },
    columnWidths: widths.map(twips),
    borders: TableBorders.NONE,
    margins: { top: 0, bottom: 0, left: 0, right: 0 },
    rows,
    ...options,
  });
}

function cell(width: number, content: Paragraph): TableCell {
  return new TableCell({ width: { size: twips(width), type: 'dxa' }, verticalAlign: 'center', children: [content] });
}

export function gridTable({ columns, head, rows, whole }: Grid): Table {
  const row = (cells: readonly (readonly Span[])[], at: number): TableRow => {
    const keepNext = at === 0 || (whole && at < rows.length);
    const children = columns.map(({ width, align }, column) => {
      const options = { style: styleId('cell'), alignment: alignment(at === 0 ? 'center' : align), keepNext };
      return cell(width, new Paragraph({ ...options, children: runsOf(cells[column] ?? []) }));
    });
    return new TableRow({ children, cantSplit: true, tableHeader: at === 0 || undefined });
  };
  const [x, y] = [twips(METRICS.cellPadding.x), twips(METRICS.cellPadding.y)];
  const widths = columns.map(({ width }) => width);
  return table(widths, [head, ...rows].map(row), { borders: RULED, margins: { top: y, bottom: y, left: x, right: x } });
}

/** An equation sits in an unruled row: a number on its own line would make Word set it as small inline text. */
export function equationTable({ lines, label, number, widths, keep }: Equation): Table {
  const text = (spans: readonly Span[], align: 'left' | 'right'): Paragraph =>
    new Paragraph({ style: styleId('label'), alignment: align, keepNext: keep, children: runsOf(spans) });
  const formula = new TableCell({
    width: { size: twips(widths.formula), type: 'dxa' },
    verticalAlign: 'center',
    children: lines.map(({ row }) => equationParagraph(row, keep)),
  });
  const children = [
    ...(widths.label > 0 ? [cell(widths.label, text(label, 'left'))] : []),
    formula,
    ...(widths.number > 0 ? [cell(widths.number, text([{ text: number }], 'right'))] : []),
  ];
  const height = { value: twips(lines.reduce((sum, line) => sum + line.height, 0)), rule: 'atLeast' } as const;
  const columns = [widths.label, widths.formula, widths.number].filter(Boolean);
  return table(columns, [new TableRow({ children, height, cantSplit: true })]);
}

export function bandTable({ height, cells }: Band): Table {
  const children = cells.map(
    (one) =>
      new TableCell({
        width: { size: twips(one.width), type: 'dxa' },
        verticalAlign: 'bottom',
        borders: one.ruled ? { bottom: RULE } : undefined,
        children: [fittedParagraph(one)],
      }),
  );
  const widths = cells.map(({ width }) => width);
  return table(widths, [new TableRow({ children, height: { value: twips(height), rule: 'exact' } })]);
}

/** Each column is a cell, so that no program shares the text out differently. */
export function columnsTable(columns: readonly (readonly (Paragraph | Table)[])[]): Table {
  const [width, half] = [TEXT_WIDTH / columns.length, twips(METRICS.gutter / 2)];
  const cells = columns.map(
    (children, at) =>
      new TableCell({
        width: { size: twips(width), type: 'dxa' },
        margins: { left: at > 0 ? half : 0, right: at < columns.length - 1 ? half : 0 },
        borders: at > 0 ? { left: RULE } : undefined,
        children,
      }),
  );
  return table(
    columns.map(() => width),
    [new TableRow({ children: cells })],
  );
}
