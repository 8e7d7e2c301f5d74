import type { Expression } from '../../calc/core/expression.js';
import type { CheckStep, Entry, FormulaStep, Heading, Prose, SelectionStep, ValueStep } from '../../calc/core/index.js';
import { capitalised } from '../wording.js';
import { withoutAdjustment } from './adjustment.js';
import { Formulas } from './formulas.js';
import { paragraph } from './model.js';
import { narrativeOf } from './narrative.js';
import {
  checksSentence,
  inequalityOf,
  isPlain,
  runKey,
  runOf,
  takenSentence,
  verdictOf,
  type Taken,
} from './sentences.js';
import type { Writer } from './writer.js';

const UNNUMBERED = ['introduction', 'conclusion'];
// In characters: a paragraph of about three lines, an explanation that is too long to say twice,
// and a sentence that is easier to read as a list.
const FULL_PARAGRAPH = 240;
const LONG_EXPLANATION = 100;
const LONG_RUN = 330;

/** Whether an expression reads as well inside a sentence as on a line of its own. */
function isFlat(expression: Expression): boolean {
  if (expression.type === 'call')
    return ['min', 'max', 'abs'].includes(expression.name) && expression.args.every(isFlat);
  if (expression.type !== 'binary') return true;
  return '+-*'.includes(expression.operator) && isFlat(expression.left) && isFlat(expression.right);
}

/** Whether a choice is the standard size for what a formula has just asked for, as `d` is for `d′`. */
function answers(step: ValueStep, need: FormulaStep): step is SelectionStep {
  if (step.kind !== 'choice' || step.pinned || step.symbol.charAt(0) !== need.symbol.charAt(0)) return false;
  return step.symbol === need.symbol.replace('′', '') || step.by.some(({ key }) => key === need.key);
}

/** Whether a check only says that a size was rounded up from what it needs to be. */
function restates({ ok, unit, actual, limit }: CheckStep, { need, taken }: Sizing): boolean {
  const keys = [...actual.operands, ...limit.operands].map(({ key }) => key);
  return ok && unit === 'mm' && isPlain(actual) && keys.join() === [taken?.key, need.key].join();
}

/** The last formula, for as long as nothing but the size taken for it has followed. */
interface Sizing {
  readonly need: FormulaStep;
  readonly taken?: SelectionStep;
}

/** Tells a worksheet's entries as a note does: formulas on their own lines, and the rest in sentences. */
class Working {
  private readonly formulas: Formulas;
  private readonly said = new Set<string>();
  private sizing: Sizing | undefined;
  private hasJustTaken = false;
  private run: ValueStep[] = [];
  private passed: CheckStep[] = [];
  /** Finished sentences that will share a paragraph. */
  private sentences: string[] = [];

  constructor(private readonly writer: Writer) {
    this.formulas = new Formulas(writer);
  }

  write(entry: Entry): void {
    const { writer, sizing } = this;
    this.sizing = undefined;
    if (entry.kind === 'check') return sizing && restates(entry, sizing) ? undefined : this.check(entry);
    if (entry.kind === 'prose') return this.prose(entry);
    if ('value' in entry && sizing && !sizing.taken && answers(entry, sizing.need)) {
      this.sizing = { ...sizing, taken: entry };
      this.formulas.explain(entry);
      return this.take(entry);
    }
    if ('value' in entry && (entry.kind !== 'formula' || isPlain(entry))) return this.addToRun(entry);
    this.endParagraph();
    this.hasJustTaken = false;
    if (entry.kind === 'formula') this.formula(entry);
    if (entry.kind === 'heading') this.heading(entry);
    if (entry.kind === 'figure') writer.figure(entry);
    if (entry.kind === 'table') writer.worksheetTable(entry);
  }

  endParagraph(): void {
    this.endSentence();
    if (this.sentences.length > 0) this.writer.say(this.sentences.join(' '));
    this.sentences = [];
  }

  private formula(step: FormulaStep): void {
    const { bare, by } = withoutAdjustment(step);
    this.formulas.formula(bare);
    if (by) this.take({ ...step, reason: { id: `note-adjusted-${by}` }, source: undefined });
    else this.sizing = { need: step };
  }

  private take(taken: Taken): void {
    this.add(takenSentence(taken, this.writer.t, this.writer.books));
    this.hasJustTaken = true;
  }

  private heading({ title, level, key }: Heading): void {
    if (level === 1 && !this.writer.layout.compact) this.formulas.forgetSymbols();
    this.writer.heading(this.writer.t.text(title), level, !UNNUMBERED.includes(key));
  }

  private prose({ text }: Prose): void {
    const words = this.writer.t.text(text);
    if (!text.args && words.length > LONG_EXPLANATION && this.said.has(words)) return;
    this.said.add(words);
    this.endParagraph();
    this.writer.say(words);
  }

  private addToRun(step: ValueStep): void {
    const { books } = this.writer;
    const [first] = this.run;
    if (!first || runKey(first, books) !== runKey(step, books)) this.endSentence();
    this.run.push(step);
    this.formulas.explain(step);
  }

  private endSentence(): void {
    const { run, passed, writer } = this;
    [this.run, this.passed] = [[], []];
    if (passed.length > 0) this.add(checksSentence(passed, writer.t, writer.books));
    if (passed.length > 1 && !writer.layout.compact) this.endParagraph();
    if (run.length === 0) return;
    const { opening, clauses, sentence, attempts } = runOf(run, writer.t, writer.books, this.hasJustTaken);
    if (writer.layout.compact || !opening || clauses.length < 3 || sentence.length < LONG_RUN) {
      return this.add([sentence, ...attempts].join(' '));
    }
    this.endParagraph();
    writer.list(opening, clauses);
    for (const attempt of attempts) this.add(attempt);
  }

  private add(sentence: string): void {
    this.hasJustTaken = false;
    this.sentences.push(sentence);
    if (this.sentences.join(' ').length > FULL_PARAGRAPH) this.endParagraph();
  }

  private check(check: CheckStep): void {
    const { t, books, blocks } = this.writer;
    const isInline = [check.actual, check.limit].every(
      (term) =>
        isPlain(term) || (isFlat(term.expression) && term.operands.every((one) => this.formulas.isExplained(one))),
    );
    if (isInline && check.ok) {
      if (this.run.length > 0) this.endSentence();
      this.passed.push(check);
      return;
    }
    this.endParagraph();
    if (!isInline) this.formulas.inequality(check);
    const verdict = isInline ? verdictOf(check, t) : capitalised(verdictOf(check, t));
    if (check.ok) return this.add(verdict);
    const statement = isInline ? `${inequalityOf(check, t, books)} — ` : '';
    const advice = t.spans(check.advice ? ` ${t.text(check.advice)}` : '');
    blocks.push(paragraph('body', [...t.spans(statement), { text: verdict, bold: true }, ...advice]));
  }
}

export function writeWorking(writer: Writer, entries: readonly Entry[]): void {
  const working = new Working(writer);
  for (const entry of narrativeOf(entries)) working.write(entry);
  working.endParagraph();
}
