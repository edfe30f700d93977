// Which side of each `a ? b : c` a formula takes, so that a score's working shows only that side.
import type { Ratio } from '../support/ratio.ts';
import { type Token, tokensOf, type Variable } from './formula-tokens.ts';
import { parseFormula } from './parse-formula.ts';

export interface Condition {
  readonly test: string;
  readonly holds: boolean;
}

export interface Branch {
  /** In the order in which they were decided. */
  readonly conditions: readonly Condition[];
  /** What is left of the formula, as it was written. */
  readonly formula: string;
}

/** The formula must be valid. A condition that divides by zero stays in it, undecided. */
export function branchTaken(formula: string, values: Readonly<Record<Variable, Ratio>>): Branch {
  const tokens = tokensOf(formula);
  const mark = tokens.findIndex(({ text }) => text === '?');
  if (mark < 0) return { conditions: [], formula };
  const opening = boundary(tokens.slice(0, mark).reverse(), ')', '(');
  const after = tokens.slice(mark + 1);
  const [start, end] = [opening ? opening.at + 1 : 0, boundary(after, '(', ')')?.at ?? formula.length];
  const test = formula.slice(start, tokens[mark].at).trim();
  const outcome = parseFormula(test).evaluate(values);
  if (outcome === null) return { conditions: [], formula };
  const holds = outcome.n !== 0n;
  const colon = matchingColon(after).at;
  const taken = (holds ? formula.slice(tokens[mark].at + 1, colon) : formula.slice(colon + 1, end)).trim();
  const rest = branchTaken(
    formula.slice(0, start) + (opening?.text === ',' ? ' ' : '') + taken + formula.slice(end),
    values,
  );
  return { conditions: [{ test, holds }, ...rest.conditions], formula: rest.formula };
}

/** The first comma or bracket that ends the expression in which these tokens begin. */
function boundary(tokens: readonly Token[], deeper: string, shallower: string): Token | undefined {
  let depth = 0;
  return tokens.find(({ text }) => {
    depth += Number(text === deeper) - Number(text === shallower);
    return depth < 0 || (depth === 0 && text === ',');
  });
}

function matchingColon(afterMark: readonly Token[]): Token {
  let open = 1;
  return afterMark.find(({ text }) => {
    open += Number(text === '?') - Number(text === ':');
    return open === 0;
  }) as Token;
}
