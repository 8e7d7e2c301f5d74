import type { CheckStep, FormulaStep, Quantity, Term } from '../../calc/core/index.js';
import { ASCII, printLinear } from '../../calc/core/substitution.js';
import { relationOf } from '../wording.js';
import { ROUNDINGS } from './adjustment.js';
import { equationOf, type Laid } from './equation.js';
import { formulaRow, sign, termRow, text } from './math.js';
import type { MathRow } from './model.js';
import { inSentence } from './spans.js';
import type { Writer } from './writer.js';

const SHAPE = { ...ASCII, symbol: (name: string): string => name.replace(/\d/g, '') };

/** The same for formulas that differ only in their indices, as a pinion's and a wheel's do. */
export function shapeOf({ expression }: FormulaStep): string {
  return printLinear(expression, SHAPE);
}

/** Writes formulas with their legends, and remembers what the reader has already been shown. */
export class Formulas {
  /** What each symbol was last said to mean. */
  private readonly meanings = new Map<string, string>();
  /** The number of each formula, by its label and its shape without indices. */
  private readonly numbers = new Map<string, string>();

  constructor(private readonly writer: Writer) {}

  explain({ symbol, label }: Quantity): void {
    this.meanings.set(symbol, this.writer.t.text(label));
  }

  isExplained({ symbol, label }: Quantity): boolean {
    return this.meanings.get(symbol) === this.writer.t.text(label);
  }

  forgetSymbols(): void {
    this.meanings.clear();
  }

  /** A formula that a note has given before is used by its number, on one line with its label and with no legend. */
  formula(step: FormulaStep): void {
    const { t, layout } = this.writer;
    const shape = `${step.label.id} ${shapeOf(step)}`;
    const earlier = this.numbers.get(shape);
    const legend = earlier && layout.repeated ? [] : this.legendOf([step]);
    const row = this.punctuated(formulaRow(step, t, layout.slashed), step, legend);
    if (earlier && layout.repeated) {
      const lead = t.text('note-by-formula', { label: step.label, n: earlier });
      this.place(equationOf(row, t.spans(lead), layout, layout.repeated), lead, '', legend);
    } else {
      this.numbers.set(shape, this.numbered(row, step, legend));
    }
    this.explain(step);
  }

  inequality(check: CheckStep): void {
    const { t } = this.writer;
    const { actual, limit, unit } = check;
    const legend = this.legendOf([actual, limit]);
    const row = [...termRow(actual, unit, t), sign(relationOf(check)), ...termRow(limit, unit, t)];
    this.numbered(this.punctuated(row, check, legend), check, legend);
  }

  private punctuated(row: MathRow, { unit }: FormulaStep | CheckStep, legend: readonly string[]): MathRow {
    if (legend.length > 0) return [...row, text(',')];
    return this.writer.t.unit(unit).endsWith('.') ? row : [...row, text('.')];
  }

  private numbered(row: MathRow, step: FormulaStep | CheckStep, legend: readonly string[]): string {
    const { t, layout, books } = this.writer;
    const lead = [t.text(step.label), books.citeAnew(step.source)].filter(Boolean).join(' ');
    const number = this.writer.next('formula');
    this.place(
      equationOf(row, t.spans(lead), layout, layout.equation),
      lead,
      `(${number})`,
      legend,
      step.kind === 'check',
    );
    return number;
  }

  private place(laid: Laid, lead: string, number: string, legend: readonly string[], keep: boolean = false): void {
    const { writer } = this;
    const { compact } = writer.layout;
    if (laid.label.length === 0) writer.say(`${lead}:`, compact ? 'label' : 'body', true);
    writer.blocks.push({ ...laid, number, keep: keep || legend.length > 0 });
    const items = compact && legend.length > 0 ? [legend.join('; ')] : legend;
    for (const [at, item] of items.entries()) {
      const line = at < items.length - 1 ? `${item};` : item.replace(/\.?$/, '.');
      writer.say(at === 0 ? `${writer.t.text('note-where')} ${line}` : line, at === 0 ? 'legend' : 'legendItem');
    }
  }

  private legendOf(terms: readonly Term[]): string[] {
    const { t } = this.writer;
    const byMeaning = new Map<string, string[]>();
    for (const operand of terms.flatMap(({ operands }) => operands)) {
      if (this.isExplained(operand)) continue;
      this.explain(operand);
      const unit = operand.unit === 'deg' ? t.text('note-degrees') : t.unit(operand.unit);
      const meaning = `${inSentence(t.text(operand.label))}${unit && `,\u00a0${unit}`}`;
      byMeaning.set(meaning, [...(byMeaning.get(meaning) ?? []), t.symbol(operand.symbol)]);
    }
    const symbols = [...byMeaning].map(([meaning, names]) => `${names.join(', ')} — ${meaning}`);
    const written = terms.map(({ expression }) => printLinear(expression, ASCII)).join();
    const roundings = ROUNDINGS.filter((name) => written.includes(`${name}(`) && !this.meanings.has(name));
    for (const name of roundings) this.meanings.set(name, name);
    return [...symbols, ...roundings.map((name) => `${name} — ${t.text(`note-function-${name}`)}`)];
  }
}
