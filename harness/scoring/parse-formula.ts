import jsep from 'jsep';
import { parseDecimal, ratioOf, showDecimal } from '../support/decimal.ts';
import { add, compare, divide, multiply, type Ratio, subtract, whole, ZERO } from '../support/ratio.ts';
import { FormulaError, isVariable, type Token, tokensOf, VARIABLES, type Variable } from './formula-tokens.ts';

/** Null stands for a division by zero. */
type Evaluate = (values: Readonly<Record<Variable, Ratio>>) => Ratio | null;
type Operation = (a: Ratio, b: Ratio) => Ratio | null;

export interface Formula {
  readonly text: string;
  readonly uses: readonly Variable[];
  readonly evaluate: Evaluate;
}

function comparison(holds: (order: number) => boolean): Operation {
  return (a, b) => whole(Number(holds(compare(a, b))));
}

const OPERATIONS: Readonly<Record<string, Operation>> = {
  '+': add,
  '-': subtract,
  '*': multiply,
  '/': divide,
  '<': comparison((order) => order < 0),
  '<=': comparison((order) => order <= 0),
  '>': comparison((order) => order > 0),
  '>=': comparison((order) => order >= 0),
  '==': comparison((order) => order === 0),
  '!=': comparison((order) => order !== 0),
  min: (a, b) => (compare(a, b) <= 0 ? a : b),
  max: (a, b) => (compare(a, b) >= 0 ? a : b),
};

/** Throws a `FormulaError`, an `InputError` whose message reads "at character 7: …". Nothing is run as code. */
export function parseFormula(text: string): Formula {
  const tokens = tokensOf(text);
  const uses = VARIABLES.filter((variable) => tokens.some((token) => token.text === variable));
  return { text, uses, evaluate: evaluatorOf(treeOf(tokens, text.trimEnd().length)) };
}

/** The formula as written, with these decimals in place of its names. */
export function fillIn(formula: string, values: Readonly<Partial<Record<Variable, string | null>>>): string {
  return formula.replace(/[a-z]+/g, (name) => {
    const value = isVariable(name) ? values[name] : null;
    if (value === null || value === undefined) return name;
    // Beside the commas of min and max, one between thousands would mislead.
    const shown = formula.includes(',') ? value : showDecimal(value);
    return value.startsWith('-') ? `(${shown})` : shown;
  });
}

function treeOf(tokens: readonly Token[], end: number): jsep.Expression {
  const source = tokens.map(({ text }) => text).join(' ');
  try {
    return jsep(source);
  } catch (error) {
    const { index, description } = error as { index: number; description: string };
    const found: Token | undefined =
      index < source.length ? tokens[source.slice(0, index).split(' ').length - 1] : undefined;
    const expected = description === 'Expected :' ? 'the ":" of a ? b : c' : 'a number or a name';
    throw new FormulaError(found?.at ?? end, `expected ${expected}, found ${found ? `"${found.text}"` : 'the end'}`);
  }
}

function evaluatorOf(expression: jsep.Expression): Evaluate {
  const node = expression as jsep.CoreExpression;
  switch (node.type) {
    case 'Literal': {
      const value = ratioOf(parseDecimal(node.raw) as string);
      return () => value;
    }
    case 'Identifier':
      return (values) => values[node.name as Variable];
    case 'UnaryExpression':
      return applyOperator(node.operator, () => ZERO, evaluatorOf(node.argument));
    case 'BinaryExpression':
      return applyOperator(node.operator, evaluatorOf(node.left), evaluatorOf(node.right));
    case 'CallExpression':
      return node.arguments
        .map(evaluatorOf)
        .reduce((left, right) => applyOperator(String(node.callee.name), left, right));
    case 'ConditionalExpression': {
      const [test, ifTrue, ifFalse] = [node.test, node.consequent, node.alternate].map(evaluatorOf);
      return (values) => {
        const holds = test(values);
        return holds && (holds.n === 0n ? ifFalse : ifTrue)(values);
      };
    }
    default:
      throw new FormulaError(0, 'expected one expression');
  }
}

function applyOperator(operator: string, left: Evaluate, right: Evaluate): Evaluate {
  const operation = OPERATIONS[operator];
  return (values) => {
    const a = left(values);
    const b = a && right(values);
    return a && b && operation(a, b);
  };
}
