// Test cases in a tree of groups, each with its own rule for combining what is in it.
import * as z from 'zod';
import { parseDecimal, ratioOf } from '../support/decimal.ts';
import { groupBy } from '../support/group-by.ts';
import { divide, type Ratio, sum, toNumber, whole, ZERO } from '../support/ratio.ts';

/** Groups combine values as they are. Under any other formula each instance is scored apart. */
export const GROUPS_FORMULA = 'z';

const decimal = z.string().regex(/^-?\d+(\.\d+)?$/);

/** Run directories hold this, so a field that is added needs a default. */
export const GROUP_RULE = z.object({
  /** Such as `data/secret/small`. A case or group is in the group with the longest path that starts its own. */
  path: z.string(),
  /** `pass-fail` gives `most`. Under `grader` the package's program gives the verdict and the score. */
  aggregation: z.enum(['sum', 'avg', 'min', 'max', 'pass-fail', 'last', 'grader']),
  /** How many of its parts must be accepted. */
  needs: z.enum(['all', 'any', 'none']),
  /** Which of its parts' errors becomes its own. */
  error: z.enum(['worst', 'first']),
  /** Whether the parts after one that is not accepted are left out. */
  stopsAtRejection: z.boolean(),
  /** The score of a case in it, and its own, when not accepted. */
  rejectScore: decimal,
  /** Its highest possible score, where that is stated. */
  most: decimal.nullable(),
  /** The paths of the groups and cases that must all be accepted for it to be judged. */
  requires: z.array(z.string()),
  graderArgs: z.array(z.string()),
});

/** A problem's groups, with the key of its grader program if it has one. */
export const GROUPS = z.object({ rules: z.array(GROUP_RULE), grader: z.string().nullable() });

export type Groups = z.infer<typeof GROUPS>;
export type GroupRule = z.infer<typeof GROUP_RULE>;

export interface TestCase {
  readonly path: string;
  /** Its highest possible score, where that is known. */
  readonly most: string | null;
}

export interface Group {
  readonly rule: GroupRule;
  /** In the order of judging. A number is a case's place in the list of cases. */
  readonly parts: ReadonlyArray<Group | number>;
  /** Those at any depth. */
  readonly cases: readonly number[];
  /** The cases that `rule.requires` stands for. */
  readonly required: readonly number[];
  readonly most: string | null;
}

const PLACES = 9;
/** Three cases that are each worth a third of a group are together this near to it. */
const NEAR = 1e-13;

/** The outermost group. Groups without a case are left out. Undefined if a case is outside it. */
export function groupTree(rules: readonly GroupRule[], cases: readonly TestCase[]): Group | undefined {
  const isIn = (path: string, outer: string): boolean => `${path}/`.startsWith(`${outer}/`);
  const deepestFirst = rules.toSorted((a, b) => b.path.length - a.path.length);
  const parentOf = (path: string): GroupRule | undefined =>
    deepestFirst.find((rule) => path !== rule.path && isIn(path, rule.path));
  const casesIn = groupBy([...cases.keys()], (at) => parentOf(cases[at].path));
  const groupsIn = groupBy(rules, ({ path }) => parentOf(path));
  const pathOf = (part: Group | number): string => (typeof part === 'number' ? cases[part].path : part.rule.path);

  const build = (rule: GroupRule): Group => {
    const inner = (groupsIn.get(rule) ?? []).map(build).filter((group) => group.cases.length > 0);
    const parts = [...inner, ...(casesIn.get(rule) ?? [])].sort((a, b) => (pathOf(a) < pathOf(b) ? -1 : 1));
    const mostOfParts = parts.map((part) => (typeof part === 'number' ? cases[part] : part).most);
    return {
      rule,
      parts,
      cases: parts.flatMap((part) => (typeof part === 'number' ? part : part.cases)),
      required: rule.requires.flatMap((path) => [...cases.keys()].filter((at) => isIn(cases[at].path, path))),
      most: mostOf(rule, mostOfParts),
    };
  };
  const root = deepestFirst.at(-1);
  return root && cases.length > 0 && !casesIn.has(undefined) ? build(root) : undefined;
}

/** What is stated may be out of reach, as when some instances are ignored. */
function mostOf(rule: GroupRule, parts: ReadonlyArray<string | null>): string | null {
  const counted = rule.aggregation === 'last' ? parts.slice(-1) : parts;
  const known = counted.filter((most) => most !== null);
  if (rule.aggregation === 'grader' || known.length === 0 || known.length < counted.length) return rule.most;
  const reached = aggregate(rule, known);
  return rule.most !== null && Number(rule.most) < Number(reached) ? rule.most : reached;
}

/** An accepted group's score from its parts' scores, of which there is at least one. */
export function aggregate({ aggregation, most }: GroupRule, scores: readonly string[]): string {
  const rounded = (exact: Ratio): string => {
    const isFull = most !== null && Math.abs(toNumber(exact) - Number(most)) <= NEAR * Math.abs(Number(most));
    return isFull ? most : decimalOf(exact);
  };
  switch (aggregation) {
    case 'pass-fail':
      return most ?? '0';
    case 'last':
      return scores[scores.length - 1];
    case 'min':
      return scores.reduce((a, b) => (Number(b) < Number(a) ? b : a));
    case 'max':
      return scores.reduce((a, b) => (Number(b) > Number(a) ? b : a));
    case 'avg':
      return rounded(divide(sum(scores.map(ratioOf)), whole(scores.length)) ?? ZERO);
    default:
      return rounded(sum(scores.map(ratioOf)));
  }
}

function decimalOf({ n, d }: Ratio): string {
  const twice = (2n * n * 10n ** BigInt(PLACES)) / d;
  return parseDecimal(`${(twice + (twice < 0n ? -1n : 1n)) / 2n}e-${PLACES}`) ?? '0';
}
