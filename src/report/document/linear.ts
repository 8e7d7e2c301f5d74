import type { Style } from './layout.js';
import { broken } from './math-lines.js';
import { text } from './math.js';
import { widthOf } from './measure.js';
import type { MathNode, MathRow, Span } from './model.js';

// A formula as ordinary text, which, unlike an equation, every program will set small.

const SPACED_SIGNS = '=≤≥<>+−';

/** Roots and brackets as plain characters, so that a line can break inside them. */
function opened(row: MathRow): MathRow {
  return row.flatMap((node): MathRow => {
    switch (node.type) {
      case 'fence':
        return [text(node.open), ...opened(node.body), text(node.close)];
      case 'root': {
        const degree: MathRow = node.degree ? [{ type: 'scripts', base: [], sup: [text(node.degree)] }] : [];
        return [...degree, text('√('), ...opened(node.body), text(')')];
      }
      case 'fraction':
        return [text('('), ...opened(node.top), text(')/('), ...opened(node.bottom), text(')')];
      case 'scripts': {
        const base = opened(node.base);
        return [...base.slice(0, -1), { ...node, base: base.slice(-1) }];
      }
      default:
        return [node.type === 'text' && node.text === '/' ? { ...node, type: 'sign' } : node];
    }
  });
}

function spansOfNode(node: MathNode, script?: Span['script']): Span[] {
  if (node.type === 'text') return [{ text: node.text, italic: node.italic, script }];
  if (node.type === 'sign') {
    return [{ text: SPACED_SIGNS.includes(node.text) && !script ? `\u00a0${node.text}\u00a0` : node.text, script }];
  }
  if (node.type !== 'scripts') return spansOf([node], script);
  const { base, sub = [], sup = [] } = node;
  return [...spansOf(base, script), ...spansOf(sub, script ?? 'sub'), ...spansOf(sup, script ?? 'super')];
}

function spansOf(row: MathRow, script?: Span['script']): Span[] {
  return opened(row).flatMap((node) => spansOfNode(node, script));
}

/** A line that starts or ends with a sign has no space outside it. */
function lineOf(row: MathRow): Span[] {
  return spansOf(row).map((span, at, spans) => {
    const started = at === 0 ? span.text.trimStart() : span.text;
    return { ...span, text: at === spans.length - 1 ? started.trimEnd() : started };
  });
}

/** A formula in lines of text no wider than `width` millimetres, broken as an equation is. */
export function linearLines(row: MathRow, width: number, style: Style): Span[][] {
  const measured = (line: MathRow): number => widthOf(lineOf(line), style);
  return (measured(row) <= width ? [row] : broken(opened(row), width, measured)).map(lineOf);
}
