import { parseDecimal } from '../support/decimal.ts';
import { InputError } from '../support/errors.ts';

export const VARIABLES = ['z', 'best', 'worst', 'baseline', 'known', 'rank', 'count'] as const;
export type Variable = (typeof VARIABLES)[number];

export interface Token {
  /** In the parser's spelling. */
  readonly text: string;
  /** Where it starts in the formula as written, from 0. */
  readonly at: number;
}

/** Its message gives the place in the formula and the cause; the caller adds the file or flag. */
export class FormulaError extends InputError {
  constructor(at: number, cause: string) {
    super(`at character ${at + 1}: ${cause}`);
  }
}

const MOST_CHARACTERS = 1000;
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[\p{L}_][\p{L}\d_]*|[<>=!]=|\*\*|\S/giu;
const COMPARISONS = ['<', '<=', '>', '>=', '==', '!='];
const KNOWN: readonly string[] = [...VARIABLES, 'min', 'max', ...COMPARISONS, ...'+-*/?:(),'];

/** A formula is often pasted from a typeset statement. */
const TYPESET = new Map(
  Object.entries({ '−': '-', '–': '-', '×': '*', '·': '*', '⋅': '*', '÷': '/', '≤': '<=', '≥': '>=', '≠': '!=' }),
);

export function isVariable(text: string): text is Variable {
  return VARIABLES.some((variable) => variable === text);
}

/** Splits a formula, and refuses what the parser would take for JavaScript but a formula does not have. */
export function tokensOf(formula: string): Token[] {
  if (formula.length > MOST_CHARACTERS) {
    throw new FormulaError(MOST_CHARACTERS, `a formula has at most ${MOST_CHARACTERS} characters`);
  }
  const tokens = [...formula.matchAll(TOKEN)].map(({ 0: text, index }) => ({
    text: TYPESET.get(text) ?? text.normalize('NFKC'),
    at: index,
  }));
  if (tokens.length === 0) throw new FormulaError(0, 'the formula is empty');
  const unknown = tokens.find(({ text }) => !KNOWN.includes(text) && parseDecimal(text) === null);
  if (unknown) throw new FormulaError(unknown.at, whyUnknown(unknown.text));
  requireOrder(tokens);
  return tokens;
}

function whyUnknown(text: string): string {
  if (/^\.?\d/.test(text)) return `the number ${text} is out of range`;
  if (/^[\p{L}_]/u.test(text)) return `"${text}" is unknown; a formula has ${VARIABLES.join(', ')}, min and max`;
  return `${JSON.stringify(text)} is not allowed; a formula has + - * /, ${COMPARISONS.join(' ')} and a ? b : c`;
}

function requireOrder(tokens: readonly Token[]): void {
  const isValue = (text: string): boolean => isVariable(text) || parseDecimal(text) !== null;
  const isFunction = (text: string): boolean => text === 'min' || text === 'max';
  const brackets = [{ at: 0, isCall: false, hasComparison: false }];
  tokens.forEach(({ text, at }, index) => {
    const before = tokens[index - 1]?.text ?? '';
    const inside = brackets[brackets.length - 1];
    if ((isValue(before) || before === ')') && (isValue(text) || isFunction(text) || text === '(')) {
      throw new FormulaError(at, `expected an operator such as * between "${before}" and "${text}"`);
    }
    if (isFunction(text) && tokens[index + 1]?.text !== '(') throw new FormulaError(at, `write ${text}(a, b)`);
    if (text === '(') brackets.push({ at, isCall: isFunction(before), hasComparison: false });
    else if (text === ')') {
      if (brackets.length === 1) throw new FormulaError(at, 'this ")" closes nothing');
      if (before === '(') throw new FormulaError(at, 'the brackets are empty');
      brackets.pop();
    } else if (text === ',' && !inside.isCall) {
      throw new FormulaError(at, 'a comma belongs in min(a, b) or max(a, b) only; write numbers as 1.5 or 1000');
    } else if (COMPARISONS.includes(text)) {
      if (inside.hasComparison) throw new FormulaError(at, 'comparisons do not chain; write a < b ? b < c : 0');
      inside.hasComparison = true;
    } else if ('?:,'.includes(text)) inside.hasComparison = false;
  });
  if (brackets.length > 1) throw new FormulaError(brackets[brackets.length - 1].at, 'this "(" is never closed');
}
