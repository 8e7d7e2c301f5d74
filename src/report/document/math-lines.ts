import { MM_PER_POINT } from './layout.js';
import { nodeWidth, RELATION_WIDTH, rowHeight, rowWidth } from './math-size.js';
import { sign, text } from './math.js';
import type { Equation, MathNode, MathRow } from './model.js';

/** The same value written along the line, where it can be broken. Its brackets are plain, as they may span lines. */
function unfolded(node: MathNode, afterFactor: boolean): MathRow {
  const enclosed = (row: MathRow): MathRow => [text('('), ...row, text(')')];
  const raised = (row: MathRow, sup?: MathRow): MathRow => [
    ...row.slice(0, -1),
    { type: 'scripts', base: row.slice(-1), sup },
  ];
  switch (node.type) {
    case 'fraction': {
      const isSum = node.top.some((part) => part.type === 'sign' && part.text !== '·');
      const top = isSum || (afterFactor && node.top[0]?.type === 'text' && node.top[0].text.startsWith('−'));
      const isSimple = node.bottom.length === 1 && node.bottom[0]?.type !== 'fraction';
      return [...(top ? enclosed(node.top) : node.top), sign('/'), ...(isSimple ? node.bottom : enclosed(node.bottom))];
    }
    case 'root':
      return raised(enclosed(node.body), [text(`1/${node.degree ?? 2}`)]);
    case 'fence':
      return [text(node.open), ...node.body, text(node.close)];
    case 'scripts': {
      const [base] = node.base;
      return base?.type === 'fence' ? raised(unfolded(base, false), node.sup) : [node];
    }
    default:
      return [node];
  }
}

function narrowed(row: MathRow, width: number): MathRow {
  return row.flatMap((node, at) => {
    if (nodeWidth(node) <= width) return [node];
    const before = row[at - 1];
    const parts = unfolded(node, before?.type === 'sign' && '+−·'.includes(before.text));
    return parts.includes(node) ? parts : narrowed(parts, width);
  });
}

/** What a break at a node costs: least at a relation, then at a sum, then at a product. */
function breakCost(node: MathNode): number | undefined {
  if (node.type === 'text') return /^[;,]\s$/.test(node.text) ? 3 : undefined;
  if (node.type !== 'sign') return undefined;
  return { '+': 3, '−': 3, '·': 6, '/': 5 }[node.text] ?? 0;
}

const LINE_COST = 5;
const OVERFLOW_COST = 1000;

/** ГОСТ 2.105: a formula breaks at a sign, which is repeated on the next line, and a product breaks at ×. */
function lineBetween(row: MathRow, from: number, to: number): MathRow {
  return row.slice(Math.max(from, 0), to + 1).flatMap((node, at, line) => {
    const isStart = at === 0 && from >= 0;
    if (isStart && node.type === 'text') return [];
    const isBreak = isStart || (at === line.length - 1 && to < row.length);
    return isBreak && node.type === 'sign' && node.text === '·' ? [sign('×')] : [node];
  });
}

/** The best way to break a row, where `widthOf` measures a line in the units of `width`. */
export function broken(row: MathRow, width: number, widthOf: (line: MathRow) => number = rowWidth): MathRow[] {
  const best = [{ at: -1, cost: 0, lines: [] as MathRow[] }];
  for (const [at, node] of [...row, sign('=')].entries()) {
    const cost = breakCost(node);
    if (cost === undefined) continue;
    const options = [];
    for (const start of best.toReversed()) {
      const line = lineBetween(row, start.at, at);
      const slack = 1 - widthOf(line) / width;
      const misfit = slack < 0 ? OVERFLOW_COST * (1 - slack) : slack ** 2;
      options.unshift({ at, cost: start.cost + LINE_COST + cost + misfit, lines: [...start.lines, line] });
      // A line that starts earlier is longer still.
      if (slack < 0) break;
    }
    best.push(options.reduce((one, other) => (other.cost < one.cost ? other : one)));
  }
  return best.at(-1)?.lines ?? [row];
}

/** Neighbouring upright texts as one, so that no program puts space between a number, its unit and a full stop. */
function joined(row: MathRow): MathRow {
  const nodes: MathNode[] = [];
  for (const node of row.map(joinedWithin)) {
    const last = nodes.at(-1);
    if (node.type === 'text' && last?.type === 'text' && !node.italic && !last.italic) {
      nodes[nodes.length - 1] = text(last.text + node.text);
    } else {
      nodes.push(node);
    }
  }
  return nodes;
}

function joinedWithin(node: MathNode): MathNode {
  if (node.type === 'fraction') return { ...node, top: joined(node.top), bottom: joined(node.bottom) };
  return node.type === 'root' || node.type === 'fence' ? { ...node, body: joined(node.body) } : node;
}

export function widthOfRow(row: MathRow, size: number): number {
  return rowWidth(row) * size * MM_PER_POINT;
}

/** Breaks a formula into lines no wider than `width` millimetres. */
export function linesOf(row: MathRow, width: number, size: number, air: number): Equation['lines'] {
  const em = size * MM_PER_POINT;
  const room = width / em;
  const rows = rowWidth(row) <= room ? [row] : broken(narrowed(row, room - 3 * RELATION_WIDTH), room);
  return rows.map((line) => ({ row: joined(line), height: rowHeight(line) * em + air }));
}
